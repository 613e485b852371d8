#pragma once

#include "tools/panorama_import/panorama_job.h"

namespace lambent {

// Tells the format by the bytes, and gives the job its texels or an error. An ordinary image is the
// browser's to decode, and does not come here.
void readPanorama(PanoramaJob& job);

}  // namespace lambent

#pragma once

#include "scene/document.h"

namespace lambent {

// These two change the view `scope`, or with kBase every view. Each keeps its other lights as they are.

// The new light shines on the side that the camera sees, and its handle stands clear of the others.
Preset withLightAdded(const Document& document, int scope);
Preset withLightRemoved(const Document& document, int scope, int light);

// `edited` is to follow the document's preset. A light whose type it changes goes on shining at the object
// from where it did.
void aimRetypedLights(Preset& edited, const Document& document);

}  // namespace lambent

#include "tools/panorama_import/exr.h"

#include <openexr.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdlib>
#include <glm/common.hpp>
#include <glm/gtc/type_precision.hpp>

#include "base/strings.h"

namespace lambent {
namespace {

// Sizes in a damaged file must not decide how much memory is taken. The largest real chunk, 256 rows of
// 16,384 float RGBA texels, is half of this.
constexpr size_t kMaxChunkBytes = size_t{128} << 20;

constexpr int kPart = 0;

// The names of the channels that give red, green and blue.
using ColorChannels = std::array<std::string, 3>;

int64_t readExrBytes(exr_const_context_t /*file*/, void* job, void* buffer, uint64_t size, uint64_t offset,
                     exr_stream_error_func_ptr_t /*onError*/) {
  const std::string_view bytes = static_cast<PanoramaJob*>(job)->bytes;
  if (offset > bytes.size()) return -1;
  return static_cast<int64_t>(
      bytes.copy(static_cast<char*>(buffer), std::min<uint64_t>(size, bytes.size()), offset));
}

exr_context_initializer_t exrSettings(PanoramaJob& job) {
  exr_context_initializer_t settings = EXR_DEFAULT_CONTEXT_INITIALIZER;
  settings.user_data = &job;
  settings.read_fn = readExrBytes;
  settings.size_fn = [](exr_const_context_t, void* read) {
    return static_cast<int64_t>(static_cast<PanoramaJob*>(read)->bytes.size());
  };
  settings.alloc_fn = [](size_t size) { return size <= kMaxChunkBytes ? std::calloc(size, 1) : nullptr; };
  settings.free_fn = std::free;
  settings.error_handler_fn = [](exr_const_context_t, exr_result_t, const char*) {};
  settings.flags = EXR_CONTEXT_FLAG_DISABLE_CHUNK_RECONSTRUCTION;
  return settings;
}

// To the library, a compression from after its time is just a bad header.
bool hasNewerCompression(std::string_view bytes) {
  using std::string_view_literals::operator""sv;
  takeUntil(bytes, "compression\0compression\0\1\0\0\0"sv);
  return !bytes.empty() && bytes.front() >= EXR_COMPRESSION_LAST_TYPE;
}

glm::i64vec2 sizeOf(const exr_attr_box2i_t& window) {
  return {int64_t{window.max.x} - window.min.x + 1, int64_t{window.max.y} - window.min.y + 1};
}

class ExrReader {
 public:
  explicit ExrReader(PanoramaJob& job) : job_(job) {}
  ExrReader(const ExrReader&) = delete;
  ExrReader& operator=(const ExrReader&) = delete;
  ~ExrReader() {
    if (decoder_.channels != nullptr) exr_decoding_destroy(file_, &decoder_);
    exr_finish(&file_);
  }

  void read() {
    if (!readHeader() || !chooseChannels()) return;
    const glm::i64vec2 stored = sizeOf(window_);
    const glm::i64vec2 shown = sizeOf(display_);
    if (!job_.admits(stored.x, stored.y) || !job_.begin(shown.x, shown.y)) return;
    noteWhatIsLeftOut();
    readChunks(static_cast<int>(stored.x), static_cast<int>(stored.y));
  }

 private:
  bool readHeader() {
    Report& report = job_.report;
    const exr_context_initializer_t settings = exrSettings(job_);
    const bool isOpen = exr_start_read(&file_, "panorama", &settings) == EXR_ERR_SUCCESS &&
                        exr_get_storage(file_, kPart, &storage_) == EXR_ERR_SUCCESS &&
                        exr_get_data_window(file_, kPart, &window_) == EXR_ERR_SUCCESS &&
                        exr_get_display_window(file_, kPart, &display_) == EXR_ERR_SUCCESS &&
                        exr_get_channels(file_, kPart, &channels_) == EXR_ERR_SUCCESS;
    exr_envmap_t layout = EXR_ENVMAP_LATLONG;
    if (isOpen) exr_attr_get_envmap(file_, kPart, "envmap", &layout);
    if (hasNewerCompression(job_.bytes)) {
      report.error("{0} uses HTJ2K or a later compression. Save it with ZIP, PIZ or DWA.", {job_.name});
    } else if (!isOpen) {
      report.error("{0} is damaged or cut short in its header.", {job_.name});
    } else if (storage_ != EXR_STORAGE_SCANLINE && storage_ != EXR_STORAGE_TILED) {
      report.error("{0} is a deep image. Flatten it first.", {job_.name});
    }
    job_.isRightHanded = layout == EXR_ENVMAP_CUBE;
    return report.ok();
  }

  std::span<const exr_attr_chlist_entry_t> channels() const {
    return {channels_->entries, static_cast<size_t>(channels_->num_channels)};
  }

  bool hasChannel(std::string_view name) const {
    return std::any_of(channels().begin(), channels().end(), [&](const exr_attr_chlist_entry_t& channel) {
      return channel.name.str == name && channel.x_sampling == 1 && channel.y_sampling == 1;
    });
  }

  bool chooseLayer(std::string_view prefix) {
    colors_ = {concat({prefix, "R"}), concat({prefix, "G"}), concat({prefix, "B"})};
    return std::all_of(colors_.begin(), colors_.end(),
                       [&](const std::string& name) { return hasChannel(name); });
  }

  // Blender names the picture among its render passes such as "ViewLayer.Combined.R".
  bool chooseChannels() {
    if (chooseLayer("")) return true;
    for (const std::string_view ending : {"Combined.R", ".R"}) {
      for (const exr_attr_chlist_entry_t& channel : channels()) {
        const std::string_view name = channel.name.str;
        if (!name.ends_with(ending) || !chooseLayer(name.substr(0, name.size() - 1))) continue;
        job_.report.warn("{0} has layers. Only {1} is used.",
                         {job_.name, excerpt(name.substr(0, name.size() - 2))});
        return true;
      }
    }
    colors_ = {"Y", "Y", "Y"};
    if (hasChannel("Y") && channels().size() == (hasChannel("A") ? 2 : 1)) return true;
    job_.report.error("{0} has no R, G and B channels. Save it as RGB.", {job_.name});
    return false;
  }

  void noteWhatIsLeftOut() {
    if (window_.min.x > display_.min.x || window_.min.y > display_.min.y || window_.max.x < display_.max.x ||
        window_.max.y < display_.max.y)
      job_.report.warn("{0} has data for only part of its picture. The rest is black.", {job_.name});
    int parts = 1;
    exr_get_count(file_, &parts);
    if (parts > 1) job_.report.warn("{0} has several parts. Only the first is used.", {job_.name});
    exr_attr_chromaticities_t primaries;
    if (exr_attr_get_chromaticities(file_, kPart, "chromaticities", &primaries) != EXR_ERR_SUCCESS) return;
    // Loose enough for sRGB's primaries under a D50 white, which Photoshop writes.
    if (std::abs(primaries.red_x - 0.64F) > 0.025F || std::abs(primaries.green_y - 0.6F) > 0.025F)
      job_.report.warn("{0} has other primaries than sRGB's. Its colours are used unconverted.", {job_.name});
  }

  void readChunks(int width, int height) {
    const bool isTiled = storage_ == EXR_STORAGE_TILED;
    int32_t chunkWidth = width;
    int32_t chunkHeight = 0;
    if (isTiled) exr_get_tile_sizes(file_, kPart, 0, 0, &chunkWidth, &chunkHeight);
    if (!isTiled) exr_get_scanlines_per_chunk(file_, kPart, &chunkHeight);
    if (chunkWidth < 1 || chunkHeight < 1) return job_.failAtRow(0, height);

    for (int y = 0; y < height; y += chunkHeight) {
      for (int x = 0; x < width; x += chunkWidth) {
        exr_chunk_info_t chunk;
        const exr_result_t found =
            isTiled ? exr_read_tile_chunk_info(file_, kPart, x / chunkWidth, y / chunkHeight, 0, 0, &chunk)
                    : exr_read_scanline_chunk_info(file_, kPart, window_.min.y + y, &chunk);
        const bool fits = found == EXR_ERR_SUCCESS && chunk.width == std::min(chunkWidth, width - x) &&
                          chunk.height == std::min(chunkHeight, height - y);
        if (fits && chunk.unpacked_size > kMaxChunkBytes) {
          return job_.report.error(
              "{0} has more than 128 MB in one tile or block of rows. Save only its RGB, with ZIP.",
              {job_.name});
        }
        if (!fits || !decode(chunk)) return job_.failAtRow(y, height);
        addChunk(x, y, chunk);
      }
      job_.progress(static_cast<double>(y) / height);
    }
  }

  bool decode(const exr_chunk_info_t& chunk) {
    const exr_result_t ready = decoder_.channels == nullptr
                                   ? exr_decoding_initialize(file_, kPart, &chunk, &decoder_)
                                   : exr_decoding_update(file_, kPart, &chunk, &decoder_);
    if (ready != EXR_ERR_SUCCESS) return false;
    // Unused channels get room too, since the library's quickest routines write to all.
    for (exr_coding_channel_info_t& channel : std::span(decoder_.channels, decoder_.channel_count)) {
      const size_t index = std::find(colors_.begin(), colors_.end(), channel.channel_name) - colors_.begin();
      planes_[index].resize(static_cast<size_t>(chunk.width) * chunk.height);
      channel.decode_to_ptr = reinterpret_cast<uint8_t*>(planes_[index].data());
      channel.user_data_type = EXR_PIXEL_FLOAT;
      channel.user_pixel_stride = channel.user_bytes_per_element = sizeof(float);
      channel.user_line_stride = chunk.width * channel.user_pixel_stride;
    }
    return exr_decoding_choose_default_routines(file_, kPart, &decoder_) == EXR_ERR_SUCCESS &&
           exr_decoding_run(file_, kPart, &decoder_) == EXR_ERR_SUCCESS;
  }

  // `x` and `y` are within the data window. What lies outside the display window is dropped.
  void addChunk(int x, int y, const exr_chunk_info_t& chunk) {
    const glm::i64vec2 corner(int64_t{window_.min.x} - display_.min.x + x,
                              int64_t{window_.min.y} - display_.min.y + y);
    const glm::i64vec2 first = glm::max(corner, int64_t{0});
    const glm::i64vec2 end = glm::min(corner + glm::i64vec2(chunk.width, chunk.height), sizeOf(display_));
    if (first.x >= end.x) return;
    const bool isGrey = colors_[0] == colors_[1];
    std::vector<glm::vec3> run(end.x - first.x);
    for (int64_t row = first.y; row < end.y; ++row) {
      auto i = static_cast<size_t>((row - corner.y) * chunk.width + first.x - corner.x);
      for (glm::vec3& texel : run) {
        texel = isGrey ? glm::vec3(planes_[0][i]) : glm::vec3(planes_[0][i], planes_[1][i], planes_[2][i]);
        ++i;
      }
      job_.texels->add(static_cast<int>(first.x), static_cast<int>(row), run);
    }
  }

  PanoramaJob& job_;
  exr_context_t file_ = nullptr;
  exr_storage_t storage_ = EXR_STORAGE_SCANLINE;
  exr_attr_box2i_t window_{};   // the texels that the file holds
  exr_attr_box2i_t display_{};  // the picture, which overscan exceeds and a render region does not fill
  const exr_attr_chlist_t* channels_ = nullptr;
  ColorChannels colors_;
  exr_decode_pipeline_t decoder_{};
  std::array<std::vector<float>, 4> planes_;  // red, green, blue, and one for all the others
};

}  // namespace

void readExr(PanoramaJob& job) { ExrReader(job).read(); }

}  // namespace lambent

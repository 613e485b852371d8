#include "render/gpu_target.h"

#include <iterator>

namespace lambent {
namespace {

constexpr uint16_t kTargetFormats[] = {GL_RGBA8,    GL_SRGB8_ALPHA8,     GL_RGBA16F,
                                       GL_RGBA32UI, GL_DEPTH24_STENCIL8, GL_DEPTH24_STENCIL8};

// The most samples that the format can have, up to kSamples. WebGL promises none for floats.
int sampleCount(GLenum format) {
  GLint counts[16] = {};
  glGetInternalformativ(GL_RENDERBUFFER, format, GL_SAMPLES, std::size(counts), counts);
  for (const GLint count : counts) {  // in descending order
    if (count <= kSamples) return count;
  }
  return 0;
}

}  // namespace

GpuTarget::GpuTarget(const Target& target) : target_(target) {
  const GLenum format = kTargetFormats[static_cast<int>(target.texels)];
  const GLint filter =
      target.texels == Texels::Integer || target.texels == Texels::Depth ? GL_NEAREST : GL_LINEAR;
  bindTexture();
  glTexStorage2D(kind(), target.levels, format, target.width, target.height);
  glTexParameteri(kind(), GL_TEXTURE_MAG_FILTER, filter);
  glTexParameteri(kind(), GL_TEXTURE_MIN_FILTER, target.levels > 1 ? GL_LINEAR_MIPMAP_LINEAR : filter);
  if (target.texels == Texels::Shadow)
    glTexParameteri(kind(), GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
  for (const GLenum wrap : {GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T})
    glTexParameteri(kind(), wrap, GL_CLAMP_TO_EDGE);
  glBindTexture(kind(), 0);

  resolved_ = newFramebuffer();
  if (target.isMultisampled && tryMultisampling(format)) return;
  glBindFramebuffer(GL_FRAMEBUFFER, resolved_.name());
  attachDepth(0);
}

bool GpuTarget::tryMultisampling(GLenum format) {
  const int samples = sampleCount(format);
  if (samples == 0) return false;
  Framebuffer framebuffer = newFramebuffer();
  Renderbuffer storage = attachStorage(attachment(), format, samples);
  attachDepth(samples);
  if (glCheckFramebufferStatus(GL_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE) return false;
  multisampled_ = std::move(framebuffer);
  colorSamples_ = std::move(storage);
  return true;
}

void GpuTarget::attachDepth(int samples) {
  if (target_.hasDepth && !isDepth())
    depth_ = attachStorage(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8, samples);
}

GLenum GpuTarget::attachment() const {
  if (isDepth()) return GL_DEPTH_STENCIL_ATTACHMENT;
  return target_.texels == Texels::Integer ? GL_COLOR_ATTACHMENT1 : GL_COLOR_ATTACHMENT0;
}

Framebuffer GpuTarget::newFramebuffer() const {
  Framebuffer framebuffer(generate(glGenFramebuffers));
  glBindFramebuffer(GL_FRAMEBUFFER, framebuffer.name());
  if (target_.texels == Texels::Integer) {
    static constexpr GLenum kOutputs[] = {GL_NONE, GL_COLOR_ATTACHMENT1};
    glDrawBuffers(2, kOutputs);
    glReadBuffer(GL_COLOR_ATTACHMENT1);
  }
  return framebuffer;
}

Renderbuffer GpuTarget::attachStorage(GLenum point, GLenum format, int samples) const {
  Renderbuffer storage(generate(glGenRenderbuffers));
  glBindRenderbuffer(GL_RENDERBUFFER, storage.name());
  glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, format, target_.width, target_.height);
  glFramebufferRenderbuffer(GL_FRAMEBUFFER, point, GL_RENDERBUFFER, storage.name());
  return storage;
}

void GpuTarget::bindForDrawing(int face, int level) const {
  glBindFramebuffer(GL_FRAMEBUFFER, resolved_.name());
  glFramebufferTexture2D(GL_FRAMEBUFFER, attachment(),
                         target_.isCube ? GL_TEXTURE_CUBE_MAP_POSITIVE_X + face : GL_TEXTURE_2D,
                         texture_.name(), level);
  if (multisampled_.name() != 0) glBindFramebuffer(GL_FRAMEBUFFER, multisampled_.name());
}

void GpuTarget::resolve() const {
  if (multisampled_.name() == 0) return;
  const auto [width, height] = std::pair(target_.width, target_.height);
  glBindFramebuffer(GL_DRAW_FRAMEBUFFER, resolved_.name());
  glScissor(0, 0, width, height);
  glBlitFramebuffer(0, 0, width, height, 0, 0, width, height,
                    isDepth() ? GL_DEPTH_BUFFER_BIT : GL_COLOR_BUFFER_BIT, GL_NEAREST);
}

void GpuTarget::read(void* texels) const {
  const bool isInteger = target_.texels == Texels::Integer;
  glBindFramebuffer(GL_FRAMEBUFFER, resolved_.name());
  glReadPixels(0, 0, target_.width, target_.height, isInteger ? GL_RGBA_INTEGER : GL_RGBA,
               isInteger ? GL_UNSIGNED_INT : GL_UNSIGNED_BYTE, texels);
  glBindFramebuffer(GL_FRAMEBUFFER, 0);
}

size_t GpuTarget::byteSize() const {
  return static_cast<size_t>(target_.width) * target_.height * (target_.texels == Texels::Integer ? 16 : 4);
}

}  // namespace lambent

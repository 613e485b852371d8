#pragma once

#include "render/handle.h"
#include "scene/pass.h"

namespace lambent {

class GpuTarget {
 public:
  explicit GpuTarget(const Target& target);

  // Directs drawing here. What is multisampled reaches the texture only with resolve().
  void bindForDrawing(int face, int level) const;
  void resolve() const;

  void bindTexture() const { glBindTexture(kind(), texture_.name()); }

  // Reads all of the face that was last drawn, into memory or a bound pack buffer.
  void read(void* texels) const;
  size_t byteSize() const;

  // Target::contents of the last frame that had this target.
  mutable uint32_t contents = 0;

 private:
  GLenum kind() const { return target_.isCube ? GL_TEXTURE_CUBE_MAP : GL_TEXTURE_2D; }
  bool isDepth() const { return target_.texels >= Texels::Depth; }
  GLenum attachment() const;
  Framebuffer newFramebuffer() const;
  Renderbuffer attachStorage(GLenum point, GLenum format, int samples) const;
  void attachDepth(int samples);
  bool tryMultisampling(GLenum format);

  Target target_;
  Texture texture_{generate(glGenTextures)};
  Framebuffer resolved_;
  Framebuffer multisampled_;  // none if the GPU refuses, and then edges are not smoothed
  Renderbuffer colorSamples_;
  Renderbuffer depth_;
};

}  // namespace lambent

import { isFramed } from "../../base/dom.ts";
import type { Upload } from "../../figure/surface.ts";

/** An image of more pixels is closed once the GPU has it. That saves 64 MB for each 4K texture. */
const MOST_PIXELS_KEPT = 1024 * 1024;

const GREY = new Uint8Array([128, 128, 128, 255]);

const ROWS_AT_ONCE = 256;

/** Fills the bound texture with another's bytes. No copy on the GPU takes them unchanged to or from sRGB. */
function copy(gl: WebGL2RenderingContext, source: WebGLTexture, width: number, height: number): void {
  const bound = gl.getParameter(gl.READ_FRAMEBUFFER_BINDING);
  const framebuffer = gl.createFramebuffer();
  gl.bindFramebuffer(gl.READ_FRAMEBUFFER, framebuffer);
  gl.framebufferTexture2D(gl.READ_FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, source, 0);
  const texels = new Uint8Array(4 * width * ROWS_AT_ONCE);
  for (let y = 0; y < height; y += ROWS_AT_ONCE) {
    const rows = Math.min(ROWS_AT_ONCE, height - y);
    gl.readPixels(0, y, width, rows, gl.RGBA, gl.UNSIGNED_BYTE, texels);
    gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, y, width, rows, gl.RGBA, gl.UNSIGNED_BYTE, texels);
  }
  gl.bindFramebuffer(gl.READ_FRAMEBUFFER, bound);
  gl.deleteFramebuffer(framebuffer);
}

/**
 * The core asks for an image again whenever its wrap, filter or colour space changes, and a closed one is then
 * copied from an earlier texture. If those have all gone, as with a lost context, it is grey until `decodeAgain`
 * has replaced it. A frame keeps its images, since it gives its textures up whenever it is out of sight.
 */
export function uploadOf(image: ImageBitmap, decodeAgain: () => void): Upload {
  const { width, height } = image;
  let textures: WebGLTexture[] = [];
  return (gl, format) => {
    textures = textures.filter((texture) => gl.isTexture(texture));
    const [earlier] = textures;
    const isClosed = image.width === 0;
    if (isClosed && !earlier) {
      gl.texImage2D(gl.TEXTURE_2D, 0, format, 1, 1, 0, gl.RGBA, gl.UNSIGNED_BYTE, GREY);
      return decodeAgain();
    }
    // Given the image here, Chromium would make a buffer of its size and keep it: 320 MB after ten 4K textures.
    gl.texImage2D(gl.TEXTURE_2D, 0, format, width, height, 0, gl.RGBA, gl.UNSIGNED_BYTE, null);
    if (earlier) copy(gl, earlier, width, height);
    else gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, gl.RGBA, gl.UNSIGNED_BYTE, image);
    if (isFramed || width * height <= MOST_PIXELS_KEPT) return;
    image.close();
    textures.push(gl.getParameter(gl.TEXTURE_BINDING_2D));
  };
}

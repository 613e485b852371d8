// From a computed colour to the value that the screen gets.

// Other programs apply fog themselves. Under per-vertex shading, only the vertex stage has the models.
#if defined(FOG) && (defined(HAS_MODELS) || defined(SHADING_VERTEX))
#define FOGS_MODELS
#endif

vec3 displayColor(vec3 color) {
#if FLAG_INVALID
  // Tested by their bits, because compilers may assume that isnan() is never true.
  uvec3 exponent = floatBitsToUint(color) & 0x7f800000u;
  if (any(equal(exponent, uvec3(0x7f800000u)))) return vec3(1.0, 0.0, 1.0);
#endif
#if !defined(SHOW_NORMAL) && !defined(SHOW_NORMAL_ERROR) && !defined(SHOW_REFLECTION) && !defined(SHOW_HALFWAY)
#ifdef FOGS_MODELS
  color = lambentFogged(color, 1.0 / gl_FragCoord.w);
#endif
#ifdef TONE_MAPPING
  color = lambentToneMapped(color);
#endif
#if LINEAR_SPACE
  color = encodeSrgb(clamp(color, 0.0, 1.0));
#endif
#endif
  return clamp(color, 0.0, 1.0);
}

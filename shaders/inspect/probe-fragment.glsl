// Follows stages/object.frag, and writes one slot of the probed pixel as the bits of four floats.

in vec3 vProbeWeights;
#ifdef SHADING_VERTEX
flat in vec3 vProbeValue;
flat in vec3 vProbeTinted;
flat in vec3 vProbeUntinted;
#endif

layout(location = 1) out uvec4 probeBits;

// What displayColor() adds for fog.
vec3 probeFog(vec3 color) {
#ifdef FOGS_MODELS
  return lambentFogged(color, 1.0 / gl_FragCoord.w) - color;
#else
  return vec3(0.0);
#endif
}

void main() {
  objectMain();
#ifdef SHADING_VERTEX
  vec3 corner = vProbeTinted * albedoTexel() + vProbeUntinted;
  vec3 value = vProbeValue;
#else
  vec3 corner = vec3(0.0);
  vec3 value = probeValue(vPosition, pixelNormal(), vTangent, albedoTexel());
#endif
  if (uProbeSlot == 0) value = fragColor.rgb;
  if (uProbeSlot == 1) value = pixelColor();
  if (uProbeSlot == 2) value = vProbeWeights;
  if (uProbeSlot == 3) value = corner;
  if (uProbeSlot == 4) value = displayColor(corner);
  if (uProbeSlot == 5) value = probeFog(pixelColor());
  probeBits = floatBitsToUint(vec4(value, 1.0));  // the 1 says that the pixel is on the surface
}

// The probe's numbers, from the functions that light the object. One draw gives one slot.
// This text goes into both stages, and counts in the one that has the models.

uniform int uProbeSlot;
uniform int uProbeLight;

// src/tools/inspect/probe.h lists the slots in the same order.
const int PROBE_PIXEL_SLOTS = 6;
const int PROBE_POINT_SLOTS = 17;

#if defined(PROBE_IN_VERTEX_STAGE) == defined(SHADING_VERTEX)
// Branches stand in for an array: see docs/gpu-drivers.md.
#define PROBE_CASE(index, value) if (probeIndex == index) return value;

// The values of the formulas' symbols.
vec3 probeDiffuseSymbol(Surface s, int probeIndex) { PROBE_DIFFUSE_SYMBOLS return vec3(0.0); }
vec3 probeSpecularSymbol(Surface s, int probeIndex) { PROBE_SPECULAR_SYMBOLS return vec3(0.0); }

vec3 probeValue(vec3 P, vec3 N, vec4 tangent, vec3 texel) {
  Surface point = surfaceAt(N, unit(uEye - P), tangent, uDiffuse * texel);
  Surface s = point;
  vec3 arriving = vec3(0.0);
  float shadow = 1.0;
  vec3 diffuse = vec3(0.0);
  vec3 specular = vec3(0.0);
  vec3 otherLights = vec3(0.0);
  for (int light = 0; light < LIGHT_COUNT; ++light) {
    vec3 L;
    float unshadowed = shadowAt(light, P);
    vec3 E = unshadowed * arrivingLight(light, P, L);
    Surface lit = litFrom(point, L);
    vec3 scattered = diffuseTerm(banded(lit));
    vec3 mirrored = specularTerm(lit);
    if (light == uProbeLight) {
      s = lit;
      arriving = E;
      shadow = unshadowed;
      diffuse = scattered;
      specular = mirrored;
    } else {
      otherLights += E * (scattered + mirrored);
    }
  }
  Shade indirect = ambientShade(point);
#ifndef SURROUNDINGS
  indirect = Shade(indirect.tinted + indirect.untinted, vec3(0.0));
#endif
  vec3 total = uEmissive + indirect.tinted + indirect.untinted + arriving * (diffuse + specular) + otherLights;

  int probeIndex = max(uProbeSlot - PROBE_PIXEL_SLOTS, 0);
  PROBE_CASE(0, P)
  PROBE_CASE(1, s.N)
  PROBE_CASE(2, s.L)
  PROBE_CASE(3, s.V)
  PROBE_CASE(4, s.R)
  PROBE_CASE(5, s.H)
  PROBE_CASE(6, arriving)
  PROBE_CASE(7, diffuse)
  PROBE_CASE(8, specular)
  PROBE_CASE(9, uEmissive)
  PROBE_CASE(10, vec3(shadow))
  PROBE_CASE(11, indirect.tinted)
  PROBE_CASE(12, indirect.untinted)
  PROBE_CASE(13, arriving * diffuse)
  PROBE_CASE(14, arriving * specular)
  PROBE_CASE(15, otherLights)
  PROBE_CASE(16, total)
  int slot = probeIndex - PROBE_POINT_SLOTS;
  if (slot < PROBE_DIFFUSE_COUNT) return probeDiffuseSymbol(banded(s), slot);
  return probeSpecularSymbol(s, slot - PROBE_DIFFUSE_COUNT);
}
#endif

// Reads the shadow maps of src/tools/surroundings/shadow_maps.cpp, which lists them in EACH_SHADOW.

#define SHADOWS

uniform mat4 uShadowMatrix[4];
uniform vec4 uShadowCentre[4];  // w = 1: the map has six faces round this point, in three columns and two rows
uniform float uShadowStrength[4];

#define DECLARE_SHADOW(index, map, isSoft) uniform sampler2DShadow map;
EACH_SHADOW(DECLARE_SHADOW)

// Three reads that cover five texels with the weights of a tent (Castano, Shadow Mapping Summary, 2013).
// `within` is how far the place is from the centre of the texel before it.
vec3 lambentTentWeights(float within) { return vec3(4.0 - 3.0 * within, 7.0, 1.0 + 3.0 * within); }
vec3 lambentTentOffsets(float within) {
  return vec3(3.0 - 2.0 * within, 3.0 + within, within) / lambentTentWeights(within) + vec3(-2.0, 0.0, 2.0);
}

vec3 lambentShadowRow(sampler2DShadow map, vec3 u, float v, float depth) {
  return vec3(textureLod(map, vec3(u.x, v, depth), 0.0), textureLod(map, vec3(u.y, v, depth), 0.0),
              textureLod(map, vec3(u.z, v, depth), 0.0));
}

float lambentSoftShadow(sampler2DShadow map, vec3 place) {
  vec2 size = vec2(textureSize(map, 0));
  vec2 before = floor(place.xy * size + 0.5) - 0.5;
  vec2 within = place.xy * size - before;
  vec3 u = (before.x + lambentTentOffsets(within.x)) / size.x;
  vec3 v = (before.y + lambentTentOffsets(within.y)) / size.y;
  mat3 lit = mat3(lambentShadowRow(map, u, v.x, place.z), lambentShadowRow(map, u, v.y, place.z),
                  lambentShadowRow(map, u, v.z, place.z));
  return dot(lambentTentWeights(within.x) * lit, lambentTentWeights(within.y)) / 144.0;
}

float lambentLitShare(sampler2DShadow map, bool isSoft, mat4 matrix, vec4 centre, vec3 P) {
  vec4 face = vec4(0.0, 0.0, 1.0, 1.0);  // its corner and its size in the map
  if (centre.w > 0.0) {
    P -= centre.xyz;
    vec3 a = abs(P);
    float axis = a.x >= max(a.y, a.z) ? 0.0 : a.y >= a.z ? 1.0 : 2.0;
    P = axis == 0.0 ? P.yzx : axis == 1.0 ? P.zxy : P;
    face = vec4(axis, P.z < 0.0, 1.0, 1.0) / vec4(3.0, 2.0, 3.0, 2.0);
    P.xz *= P.z < 0.0 ? -1.0 : 1.0;
  }
  vec4 clip = matrix * vec4(P, 1.0);
  // The map holds everything that casts, so beside it there is no shadow.
  if (max(abs(clip.x), abs(clip.y)) >= clip.w) return 1.0;
  vec3 place = 0.5 + 0.5 * clip.xyz / clip.w;
  place = vec3(face.xy + place.xy * face.zw, min(place.z, 1.0));
  return isSoft ? lambentSoftShadow(map, place) : textureLod(map, place, 0.0);
}

#define READ_SHADOW(index, map, isSoft) \
  if (light == index) return mix(1.0, lambentLitShare(map, isSoft, uShadowMatrix[index], uShadowCentre[index], P), uShadowStrength[index]);

// 1 where the light arrives, 0 in its full shadow.
float lambentShadow(int light, vec3 P) {
  EACH_SHADOW(READ_SHADOW)
  return 1.0;
}

#version 300 es
// Roughness to the fourth power underflows in mediump.
precision highp float;
precision highp int;
// A sampler's precision is that of what it reads, and lowp, the default, may end at 2.
precision highp sampler2D;
precision highp samplerCube;
precision highp sampler3D;
precision highp sampler2DArray;
precision highp sampler2DShadow;
precision highp usampler2D;

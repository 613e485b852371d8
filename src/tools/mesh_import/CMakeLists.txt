lambent_system_header(tiny_gltf.h)

# The header library's own code, kept out of our translation unit and so out of the linter's.
lambent_library(mesh_parsers tinygltf.cpp)
target_compile_definitions(mesh_parsers PUBLIC TINYGLTF_NOEXCEPTION TINYGLTF_NO_FS TINYGLTF_NO_STB_IMAGE
                           TINYGLTF_NO_STB_IMAGE_WRITE)

# Debian has no package of Morten Mikkelsen's library, but Godot's source carries a copy.
lambent_source(godot godot)
set(mikktspace ${godot}/thirdparty/misc)
add_library(mikktspace STATIC ${mikktspace}/mikktspace.c)
set_source_files_properties(${mikktspace}/mikktspace.c PROPERTIES LANGUAGE CXX)
target_include_directories(mikktspace SYSTEM PUBLIC ${mikktspace})
target_compile_options(mikktspace PRIVATE -O2 -w -DNDEBUG)
target_link_libraries(mesh_parsers PUBLIC mikktspace)

include(${PROJECT_SOURCE_DIR}/cmake/zlib.cmake)

lambent_folder_sources(sources)
list(FILTER sources EXCLUDE REGEX "/tinygltf\\.cpp$")
lambent_library(mesh_import ${sources} USES mesh_parsers zlib base)

# Whatever runs once per byte or per triangle is built for speed.
if(EMSCRIPTEN)
  target_compile_options(mesh_import PRIVATE -O2 -finline-functions)
  # These run once per object, and every import downloads them.
  set_source_files_properties(fbx_binary.cpp fbx_material.cpp fbx_pbr.cpp fbx_scene.cpp gltf_compression.cpp
    gltf_material.cpp gltf_scene.cpp ply_header.cpp PROPERTIES COMPILE_OPTIONS -Oz)
endif()

foreach(format hdr exr)
  lambent_fuzzer(fuzz_${format} fuzz_panorama.cpp SEEDS tests/fixtures/panoramas/${format} USES panorama_import)
endforeach()
target_compile_options(panorama_import PRIVATE ${LAMBENT_TRACE_COMPARISONS})

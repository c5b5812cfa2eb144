# The targets are always compiled, so that they cannot rot. Linking them needs Clang's libFuzzer.
option(NUCSCAN_FUZZ "Link the libFuzzer targets" OFF)

add_library(fuzz_entry OBJECT entry.cpp)
foreach(name sequences primers enzymes maps engines)
  add_library(fuzz_${name}_code OBJECT ${name}.cpp)
  target_link_libraries(fuzz_${name}_code PUBLIC nucscan_internal)
  if(NUCSCAN_FUZZ)
    add_executable(fuzz_${name})
    target_link_libraries(fuzz_${name} PRIVATE fuzz_entry fuzz_${name}_code)
    target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
  endif()
endforeach()

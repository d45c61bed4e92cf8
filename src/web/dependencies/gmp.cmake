# The part of GMP that lineup reaches. If the linker misses __gmpz_NAME or __gmpn_NAME, add its file
# to gmp.txt.
set(gmp ${WEB_SOURCES}/gmp)
set(generated ${CMAKE_BINARY_DIR}/gmp)

block()
  set(HAVE_HOST_CPU_FAMILY_power 0)
  set(HAVE_HOST_CPU_FAMILY_powerpc 0)
  set(GMP_LIMB_BITS 32)
  set(GMP_NAIL_BITS 0)
  set(LIBGMP_DLL 0)
  configure_file(${gmp}/gmp-h.in ${generated}/gmp.h @ONLY)
endblock()
configure_file(gmp_config.h ${generated}/config.h COPYONLY)
configure_file(${gmp}/mpn/generic/gmp-mparam.h ${generated}/gmp-mparam.h COPYONLY)

# gmp_table(FILE GENERATOR ARGUMENT...): has one of GMP's own programs write a table.
function(gmp_table file generator)
  add_custom_command(OUTPUT ${generated}/${file} WORKING_DIRECTORY ${generated}
                     COMMAND cc -w ${gmp}/gen-${generator}.c -lm -o ${file}.gen
                     COMMAND ./${file}.gen ${ARGN} > ${file})
  target_sources(gmp PRIVATE ${generated}/${file})
endfunction()

listed(gmp gmp gmp.txt)
gmp_table(fac_table.h fac 32 0)
gmp_table(fib_table.h fib header 32 0)
gmp_table(mp_bases.h bases header 32 0)
gmp_table(mp_bases.c bases table 32 0)
target_include_directories(gmp PRIVATE ${generated} ${gmp})
target_compile_definitions(gmp PRIVATE __GMP_WITHIN_GMP)
set_source_files_properties(${gmp}/mpn/generic/popham.c PROPERTIES
                            COMPILE_DEFINITIONS OPERATION_popcount)

headers(gmp gmpxx.h)
install(FILES ${generated}/gmp.h DESTINATION include)
module(gmp gmp gmp)
module(gmpxx gmp gmp)

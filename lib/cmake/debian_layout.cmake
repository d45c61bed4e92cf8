# Run by cpack on the staged files: moves them to where Debian looks for them.
set(share "${CPACK_TEMPORARY_DIRECTORY}${CPACK_PACKAGING_INSTALL_PREFIX}/share")
file(RENAME "${share}/zsh/site-functions" "${share}/zsh/vendor-completions")
file(COPY_FILE "${share}/doc/lineup/LICENSE" "${share}/doc/lineup/copyright")
execute_process(COMMAND gzip -9n "${share}/man/man1/lineup.1" COMMAND_ERROR_IS_FATAL ANY)

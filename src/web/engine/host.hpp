// What JavaScript does for the engine. module/engine.ts has the other side.
#pragma once

#include <cstddef>

#ifdef __wasm__
#define LINEUP_IMPORT(name) __attribute__((import_module("host"), import_name(name)))
#define LINEUP_EXPORT(name) __attribute__((export_name(name)))
#else  // For the linters.
#define LINEUP_IMPORT(name)
#define LINEUP_EXPORT(name)
#endif

namespace web::host {

/// Takes the next part of a job's result.
LINEUP_IMPORT("give") void give(const char* bytes, std::size_t size);
/// Takes a few words on a stage that starts.
LINEUP_IMPORT("stage") void stage(const char* words, std::size_t size);
/// Fills memory from crypto.getRandomValues.
LINEUP_IMPORT("random") void random(void* bytes, std::size_t size);
/// Milliseconds on a steady clock.
LINEUP_IMPORT("now") double now();

}  // namespace web::host

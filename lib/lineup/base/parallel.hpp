// Independent tasks on several cores, or in turn where there are no threads.
#pragma once

#include <cstddef>
#include <functional>
#include <vector>

#include "lineup/base/span.hpp"
#include "lineup/base/texts.hpp"

namespace lineup {

/// How many tasks are worth running at once: from 1 to 4, since each may need 128 MiB for scrypt.
std::size_t usable_cores();

/// Calls task(i) for each i below `count`, on up to usable_cores() threads. The first exception
/// reaches the caller once no task is running.
void for_each_in_parallel(std::size_t count, const std::function<void(std::size_t)>& task);

/// The numbers below `count` as one stretch for each core, or as one in all where so little work on
/// each is over before a thread has started.
std::vector<Range> parts_for_cores(std::size_t count);

/// Calls add(part, texts) for each of parts_for_cores(count), and joins the texts. `bytes` is about
/// how many they will have in all.
Texts texts_in_parallel(std::size_t count, std::size_t bytes,
                        const std::function<void(Range part, Texts& texts)>& add);

}  // namespace lineup

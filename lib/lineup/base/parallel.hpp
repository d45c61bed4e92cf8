// Independent tasks on several cores, or in turn where there are no threads.
#pragma once

#include <cstddef>
#include <functional>

namespace lineup {

/// How many tasks are worth running at once: from 1 to 4, since each may need 128 MiB for scrypt.
std::size_t usable_cores();

/// Calls task(i) for each i below `count`, on up to usable_cores() threads. The first exception
/// reaches the caller once no task is running.
void for_each_in_parallel(std::size_t count, const std::function<void(std::size_t)>& task);

}  // namespace lineup

#include "lineup/error.hpp"

#include "engine/io/table.h"

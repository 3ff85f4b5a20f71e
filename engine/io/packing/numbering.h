#pragma once

#include "engine/io/recognition/job.h"

namespace loadwright::io {

/// Reads a column of carton numbers: it finds the lines that share a carton, counts the cartons where no other column
/// does, and names them where no other column does that better.
void readNumbering(Job &job, Pace pace);

} // namespace loadwright::io

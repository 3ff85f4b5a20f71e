// The columns under the names that the readers and writers know them by.
#pragma once

#include "engine/rules/core/columns.h"

namespace loadwright::io {

using loadwright::CellKind, loadwright::ColumnInfo;
using loadwright::columnNamed, loadwright::columnsOf, loadwright::isNumeric, loadwright::measurePrefix;

} // namespace loadwright::io

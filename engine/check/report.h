#pragma once

#include "engine/model/report.h"

#include "validator/config/rule_pattern.h"

#pragma once

namespace groundling {

/// Seconds since some fixed moment. It never goes back.
double clock_seconds();

} // namespace groundling

// The clock, and ACCEPT FROM DATE, DAY, DAY-OF-WEEK and TIME.
#include "runtime/process.h"
#include "runtime/process/calendar.h"
#include "runtime/support/charset.h"

#include <algorithm>
#include <cstdlib>
#include <cstring>
#include <ctime>

namespace minicob::runtime {
namespace {

// Reads up to `width` digits into `field`, then one of `separators`. Letters, as in YYYY, leave
// the field as it is.
void readField(const char *&text, int width, const char *separators, int &field) {
  if (isDigit(*text)) {
    field = 0;
    for (; width > 0 && isDigit(*text); --width)
      field = field * 10 + (*text++ - '0');
  } else {
    for (; width > 0 && isLetter(*text) && *text != 'Z'; --width)
      ++text;
  }
  if (*text && std::strchr(separators, *text))
    ++text;
}

// YYYY/MM/DD hh:mm:ss.fffffffff+hh:mm, where the separators and any tail may be left out.
void overrideWith(const char *text, Moment &moment) {
  Date date = dateOf(moment.dayNumber);
  int hour = moment.seconds / 3600, minute = moment.seconds / 60 % 60, second = moment.seconds % 60;
  text += std::strspn(text, " \"'");
  readField(text, 4, "/-", date.year);
  readField(text, 2, "/-", date.month);
  readField(text, 2, " T", date.day);
  readField(text, 2, ":-", hour);
  readField(text, 2, ":-", minute);
  readField(text, 2, ".,", second);
  if (isDigit(*text)) {
    moment.nanoseconds = 0;
    for (int weight = 100'000'000; isDigit(*text); weight /= 10)
      moment.nanoseconds += weight * (*text++ - '0');
  }
  if (*text == '+' || *text == '-' || *text == 'Z') {
    int sign = *text++ == '-' ? -1 : 1, hours = 0, minutes = 0;
    readField(text, 2, ":", hours);
    readField(text, 2, "", minutes);
    moment.offset = sign * (hours * 60 + minutes);
  }
  moment.dayNumber = dayNumberOf(std::max(date.year, firstYear), std::clamp(date.month, 1, 12),
                                 std::clamp(date.day, 1, 31));
  moment.seconds = std::min(hour, 23) * 3600 + std::min(minute, 59) * 60 + std::min(second, 59);
}

} // namespace

Moment now() {
  timespec clock{};
  clock_gettime(CLOCK_REALTIME, &clock);
  tm local{};
  localtime_r(&clock.tv_sec, &local);
  Moment moment{.dayNumber = daysBeforeYear(local.tm_year + 1900) + local.tm_yday + 1,
                .seconds = local.tm_hour * 3600 + local.tm_min * 60 + std::min(local.tm_sec, 59),
                .nanoseconds = static_cast<int>(clock.tv_nsec),
                .offset = static_cast<int>(local.tm_gmtoff / 60)};
  if (const char *fixed = std::getenv("COB_CURRENT_DATE"))
    overrideWith(fixed, moment);
  return moment;
}

} // namespace minicob::runtime

using namespace minicob::runtime;

int64_t mc_accept_date() { return dateOf(now().dayNumber).yyyymmdd(); }
int64_t mc_accept_day() { return dateOf(now().dayNumber).yyyyddd(); }
int64_t mc_accept_day_of_week() { return weekdayOf(now().dayNumber); }
int64_t mc_accept_time() { return now().hhmmsscc(); }

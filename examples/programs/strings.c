// The string functions, at many lengths and alignments.
#include <ctype.h>
#include <stdio.h>
#include <string.h>

static char text[1200], copy[1200];

static unsigned checksum(const char *bytes, size_t length) {
  unsigned sum = 0;
  for (size_t i = 0; i < length; i++) sum += (unsigned char)bytes[i] * (i + 1);
  return sum;
}

static long place(const char *found) { return found ? found - copy : -1; }
static int sign(int n) { return (n > 0) - (n < 0); }

int main(void) {
  for (size_t i = 0; i < sizeof text - 1; i++) text[i] = i % 7 == 6 ? ' ' : 'a' + i * i % 26;

  for (size_t length = 0; length < 1000; length += length / 2 + 1) {
    char *start = copy + length % 17;
    memset(copy, 0, length + 100);
    memcpy(start, text + length % 5, length);
    memmove(start + 3, start, length / 2);
    strcat(start, &"The End"[length % 8]);
    printf("%4zu %4ld %4ld %4ld %4ld %2d %2d %zu %u\n", strlen(start), place(strchr(start, 'z')),
           place(strrchr(start, 'b')), place(memchr(start, 'q', length)), place(strstr(start, "End")),
           sign(strcmp(start, text)), sign(memcmp(start, text, length)), strcspn(start, "xyz"),
           checksum(start, length));
  }

  char line[] = "one,two;;three four";
  for (char *word = strtok(line, ",; "); word; word = strtok(NULL, ",; ")) {
    for (char *letter = strcpy(copy, word); *letter; letter++) *letter = toupper(*letter);
    printf("%s %d\n", copy, strcasecmp(copy, word));
  }
  return 0;
}

/* What the programs of to_c.py need beyond C's own library. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Pascal's 'mod' is never negative. */
static inline int mod(int i, int j) { return i % j < 0 ? i % j + j : i % j; }

static int last_read = '\n', is_in_line;

/* Returns the next character without taking it. The last line has an end even if the file gives it none. */
static inline int peek(void) {
    int c = getchar();
    if (c == EOF) return last_read == '\n' ? EOF : '\n';
    return ungetc(c, stdin);
}

static inline int read_char(void) {
    last_read = peek();
    getchar();
    return last_read == '\n' ? ' ' : last_read;
}

static inline double read_real(void) {
    double x;
    if (scanf("%lf", &x) != 1) exit(3);
    last_read = '0';
    return x;
}

static inline int read_integer(void) {
    int i;
    if (scanf("%d", &i) != 1) exit(3);
    last_read = '0';
    return i;
}

static inline void readln(void) {
    do {
        if (peek() == EOF) exit(3);
        read_char();
    } while (last_read != '\n');
}

static inline void write_integer(int i) { is_in_line = printf("%11d", i); }

static inline void write_boolean(int b) { is_in_line = printf("%5s", b ? "true" : "false"); }

static inline void write_char(int c) { is_in_line = printf("%c", c); }

/* The exponent has three digits, where C gives it two. */
static inline void write_real(double x) {
    char text[32];
    snprintf(text, sizeof text, "% .16e", x == 0 ? 0 : x);
    is_in_line = printf("%.19se%+04d", text, atoi(strchr(text, 'e') + 1));
}

static inline void writeln(void) {
    putchar('\n');
    is_in_line = 0;
}

static inline void page(void) {
    if (is_in_line) writeln();
    write_char('\f');
}

// The run-time library of compiled mini programs: C11 and POSIX. It is one translation unit, so that it compiles
// quickly and its parts are inlined into one another. Each part uses only those before it, but for `out_of_memory`.
//
//   cc -O2 program.o runtime.c -o program -pthread -lm
//
// What is named `mini_…` is called by compiled code, and declared for it in src/native/ir/runtime.ts.

#define _XOPEN_SOURCE 700
#define _DEFAULT_SOURCE 1

#include <errno.h>
#include <float.h>
#include <locale.h>
#include <math.h>
#include <poll.h>
#include <pthread.h>
#include <signal.h>
#include <stdarg.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <time.h>
#include <unistd.h>
#include <wchar.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

// Numbers round as the interpreter's do only if each operation gives a double. 16 is the same, but for half floats.
#if FLT_EVAL_METHOD != 0 && FLT_EVAL_METHOD != 16
#error "mini needs arithmetic in double precision. On 32-bit x86, compile with -msse2 -mfpmath=sse."
#endif

#include "layout.h"    // the data that compiled code shares with the library
#include "text.h"      // text under construction, and Unicode
#include "numbers.h"   // numbers to text and back
#include "literals.h"  // values to text
#include "report.h"    // a run-time error as a picture, or as JSON
#include "output.h"    // standard output
#include "faults.h"    // the wording of each run-time error
#include "memory.h"    // counting references, and the limits on data
#include "strings.h"
#include "arrays.h"
#include "start.h"     // `main`, and the program's own stack

// The run-time library, with a count of the blocks that it holds. A program that ends well must have freed them all,
// and a freed block is spoilt, so that a reference too few shows as well as one too many.

#define _XOPEN_SOURCE 700
#define _DEFAULT_SOURCE 1

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

/** Before each block stands its size, in room that keeps the block aligned. */
enum { HEAD_BYTES = 16 };

static long block_count;
static size_t bytes_held, most_bytes_held;

static size_t *head_of(void *block) { return (size_t *)((char *)block - HEAD_BYTES); }

static void *counted_malloc(size_t bytes) {
  size_t *head = malloc(HEAD_BYTES + bytes);
  if (!head) return NULL;
  block_count++;
  bytes_held += *head = bytes;
  if (bytes_held > most_bytes_held) most_bytes_held = bytes_held;
  return (char *)head + HEAD_BYTES;
}

static void counted_free(void *block) {
  if (!block) return;
  block_count--;
  bytes_held -= *head_of(block);
  memset(block, 0xDD, *head_of(block));
  // Or the compiler drops the stores to a block that is about to be freed.
  __asm__ volatile("" : : "r"(block) : "memory");
  free(head_of(block));
}

/** It always moves the block. */
static void *counted_realloc(void *block, size_t bytes) {
  void *moved = counted_malloc(bytes);
  if (!moved) return NULL;
  memcpy(moved, block, bytes < *head_of(block) ? bytes : *head_of(block));
  counted_free(block);
  return moved;
}

static void *counted_calloc(size_t count, size_t bytes) {
  void *block = counted_malloc(count * bytes);
  return block ? memset(block, 0, count * bytes) : NULL;
}

#define malloc counted_malloc
#define calloc counted_calloc
#define realloc counted_realloc
#define free counted_free

#include "../../runtime/runtime.c"

/** A program that fails ends by `_exit`, and never gets here. */
__attribute__((destructor)) static void report_blocks(void) {
  if (getenv("REPORT_MOST_BYTES")) fprintf(stderr, "%zu", most_bytes_held);
  if (block_count == 0) return;
  fprintf(stderr, "%ld blocks were never freed\n", block_count);
  _exit(1);
}

#include "allocator.h"

#include <stdbool.h>
#if MPX_SUITESPARSE_SUBFOLDER
#include <suitesparse/SuiteSparse_config.h>
#else
#include <SuiteSparse_config.h>
#endif

void *__real_calloc(size_t count, size_t size);
void *__real_realloc(void *block, size_t size);
void __real_free(void *block);
void *__wrap_malloc(size_t size);
void *__wrap_calloc(size_t count, size_t size);
void *__wrap_realloc(void *block, size_t size);
void __wrap_free(void *block);

static allocation_counts counts;
static size_t to_grant, to_refuse;

allocation_counts allocations(void)
{
    return counts;
}

void refuse_allocations(size_t granted, size_t refused)
{
    to_grant = granted;
    to_refuse = refused;
}

static bool grant(size_t *requests)
{
    ++*requests;
    if (to_grant > 0) {
        to_grant--;
    } else if (to_refuse > 0) {
        to_refuse--;
        counts.refused++;
        return false;
    }
    return true;
}

static void *allocate_zeroed(size_t *requests, size_t count, size_t size)
{
    void *block = grant(requests) ? __real_calloc(count, size) : NULL;
    counts.live += block != NULL;
    return block;
}

static void *resize(size_t *requests, void *block, size_t size)
{
    const bool is_new = block == NULL;
    void *resized = grant(requests) ? __real_realloc(block, size) : NULL;
    counts.live += is_new && resized != NULL;
    return resized;
}

void *__wrap_malloc(size_t size)
{
    return resize(&counts.ours, NULL, size);
}

void *__wrap_calloc(size_t count, size_t size)
{
    return allocate_zeroed(&counts.ours, count, size);
}

void *__wrap_realloc(void *block, size_t size)
{
    return resize(&counts.ours, block, size);
}

void __wrap_free(void *block)
{
    counts.live -= block != NULL;
    __real_free(block);
}

static void *suitesparse_malloc(size_t size)
{
    return resize(&counts.suitesparse, NULL, size);
}

static void *suitesparse_calloc(size_t count, size_t size)
{
    return allocate_zeroed(&counts.suitesparse, count, size);
}

static void *suitesparse_realloc(void *block, size_t size)
{
    return resize(&counts.suitesparse, block, size);
}

void hook_suitesparse(void)
{
#if SUITESPARSE_MAIN_VERSION >= 7
    SuiteSparse_config_malloc_func_set(suitesparse_malloc);
    SuiteSparse_config_calloc_func_set(suitesparse_calloc);
    SuiteSparse_config_realloc_func_set(suitesparse_realloc);
    SuiteSparse_config_free_func_set(__wrap_free);
#else
    SuiteSparse_config.malloc_func = suitesparse_malloc;
    SuiteSparse_config.calloc_func = suitesparse_calloc;
    SuiteSparse_config.realloc_func = suitesparse_realloc;
    SuiteSparse_config.free_func = __wrap_free;
#endif
}

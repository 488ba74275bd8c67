faults_dep = declare_dependency(
  link_with: static_library('fault-jobs', 'job.c', 'fingerprint.c',
    include_directories: public_include,
    c_args: static_args,
    dependencies: support_dep),
  dependencies: support_dep)

foreach name : ['callbacks', 'capacity_arguments', 'core_arguments', 'element_arguments', 'extremes',
                'getter_arguments', 'inputs', 'lifetimes', 'setter_arguments', 'specimen_arguments']
  test(name,
    executable('test_' + name, 'test_' + name + '.c', dependencies: [faults_dep, micropolar_dep]),
    suite: 'faults',
    timeout: 600)
endforeach

threads_dep = dependency('threads')
if cc.has_function('pthread_barrier_wait', dependencies: threads_dep)
  test('threads',
    executable('test_threads', 'test_threads.c',
      c_args: '-D_POSIX_C_SOURCE=200809L',
      dependencies: [faults_dep, micropolar_dep, threads_dep]),
    suite: ['faults', 'threads'],
    timeout: 600)
endif

# --wrap reaches only what is linked statically, and only GNU-style linkers have it.
if cc.get_linker_id() in ['ld.bfd', 'ld.gold', 'ld.lld', 'ld.mold']
  hooks_dep = dependency('SuiteSparse_config', method: 'pkg-config', required: false)
  if not hooks_dep.found()
    hooks_dep = cc.find_library('suitesparseconfig')
  endif
  foreach name : ['allocation', 'core_allocation']
    test(name,
      executable('test_' + name, 'test_' + name + '.c', 'allocator.c',
        link_args: '-Wl,--wrap=malloc,--wrap=calloc,--wrap=realloc,--wrap=free',
        dependencies: [faults_dep, micropolar_internal_dep, hooks_dep]),
      suite: 'faults',
      priority: 1,
      timeout: 900)
  endforeach
endif

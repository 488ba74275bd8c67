# SPDX-License-Identifier: MIT
if is_windows
  subdir_done()
endif

bench_programs = [
  executable('bench-growth', 'growth.c', dependencies: [micropolar_dep, support_dep]),
]
# These two also run with release 1.0.0, so they must not link the tests' support.
foreach name : ['answer', 'scaling']
  bench_programs += executable('bench-' + name, name + '.c', 'cases.c', 'process.c',
    dependencies: [micropolar_dep, m_dep, dependency('dl')])
endforeach

if mpbeam_found
  alias_target('bench', bench_programs, mpbeam)
endif

subdir('mpbeam')

example_programs = {}
if tests_option.disabled()
  subdir_done()
endif

example_sources = ['minimal.c', 'callbacks.c', 'custom_cell.c', 'host_fe.c']
if add_languages('cpp', native: false, required: tests_option)
  example_sources += 'cpp_host.cpp'
endif

foreach source : example_sources
  name = source.split('.')[0]
  example_programs += {name: executable(name, source, dependencies: [micropolar_dep, m_dep])}
endforeach

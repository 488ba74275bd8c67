# Each threshold of docs/warnings.md, from both sides. mutate.py proves that these tests hold them.
sides_lib = static_library('test-sides', 'sides.c',
  include_directories: public_include, dependencies: support_dep)

foreach subject : ['arches', 'differences', 'divisions', 'modes', 'scope', 'stability', 'stresses']
  name = 'thresholds-' + subject
  test(name,
    executable(name, 'test_' + subject + '.c',
      link_with: sides_lib, dependencies: [micropolar_dep, support_dep]),
    suite: 'thresholds', timeout: 300)
endforeach

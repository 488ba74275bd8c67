# A static CMocka for POSIX systems.
project('cmocka', 'c', version: '1.1.5', license: 'Apache-2.0',
  default_options: ['warning_level=0', 'werror=false'])

features = ['-D_GNU_SOURCE']
foreach name : ['GCC_THREAD_LOCAL_STORAGE', 'CLOCK_REALTIME', 'INTTYPES_H', 'SIGLONGJMP',
                'SIGNAL_H', 'STRINGS_H', 'STRSIGNAL', 'STRUCT_TIMESPEC']
  features += '-DHAVE_@0@=1'.format(name)
endforeach

headers = include_directories('include', is_system: true)
cmocka_dep = declare_dependency(
  link_with: static_library('cmocka', 'src/cmocka.c',
    c_args: features,
    include_directories: headers),
  include_directories: headers)

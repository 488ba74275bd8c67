configure_file(input: 'jansson_config.h.in', output: 'jansson_config.h',
  configuration: {
    'var': '', # named in a comment of the template
    'json_inline': 'inline',
    'json_have_long_long': 1,
    'json_have_localeconv': 1,
    'json_have_atomic_builtins': 1,
    'json_have_sync_builtins': 1,
  })

features = {'USE_URANDOM': 1}
foreach name : ['ATOMIC_BUILTINS', 'CLOSE', 'FCNTL_H', 'GETPID', 'GETTIMEOFDAY', 'OPEN', 'READ',
                'SCHED_H', 'SCHED_YIELD', 'STDINT_H', 'SYS_PARAM_H', 'SYS_STAT_H', 'SYS_TIME_H',
                'SYS_TYPES_H', 'UNISTD_H']
  features += {'HAVE_' + name: 1}
endforeach
configure_file(output: 'jansson_private_config.h', configuration: features)

jansson_dep = declare_dependency(
  link_with: static_library('jansson',
    'dump.c', 'error.c', 'hashtable.c', 'hashtable_seed.c', 'load.c', 'memory.c', 'pack_unpack.c',
    'strbuffer.c', 'strconv.c', 'utf.c', 'value.c', 'version.c',
    c_args: ['-D_GNU_SOURCE', '-DHAVE_CONFIG_H'],
    dependencies: meson.get_compiler('c').find_library('m', required: false)),
  include_directories: include_directories('.', is_system: true))

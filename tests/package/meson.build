# The checks of an installed copy take a minute and need a commit, so ./run holds them.
package_python = find_program('python3', required: tests_option)
if not package_python.found()
  subdir_done()
endif

foreach name, program : example_programs
  test('example-' + name, package_python,
    args: ['-B', files('test_examples.py'), 'Examples.test_' + name],
    env: {'EXAMPLE': program.full_path()},
    depends: program,
    suite: 'examples',
    timeout: 300)
endforeach

test('readme', package_python,
  args: ['-B', files('test_examples.py'), 'Readme'],
  suite: 'examples')

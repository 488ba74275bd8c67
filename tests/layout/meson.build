layout_python = find_program('python3', required: tests_option)
if layout_python.found()
  test('layout', layout_python, args: ['-B', files('test_layout.py')], suite: 'layout')
endif

fiable: 1
constants: {span: 2.5}
variables:
  load: {distribution: normal, mean: 10, sd: 1}
solver:
  command: [no-such-solver, '{{span}}']
  templates: {job.inp: beam.template}
  outputs:
    tip: {pattern: 'tip (\S+)'}
    stress: {pattern: 'stress (\S+)'}
limit_states: {strength: stress, stiffness: tip}

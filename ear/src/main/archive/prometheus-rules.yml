# Alert rules for a Prometheus job named quakebrake that scrapes /api/v1/metrics on every node.
# They call the people who run the servers. Dispatchers have the console, which is quicker.
groups:
  - name: quakebrake
    rules:
      - alert: QuakeBrakeNoProtection
        expr: (sum(quakebrake_deciding) or vector(0)) == 0
        for: 15s
        labels: {severity: critical}
        annotations: {summary: No node is deciding, description: An earthquake would stop no train.}
      - alert: QuakeBrakeTwoDeciders
        expr: sum(quakebrake_deciding) > 1
        for: 30s
        labels: {severity: critical}
        annotations: {summary: More than one node is deciding, description: Check that all nodes use one broker.}
      - alert: QuakeBrakeNodeDown
        expr: up{job="quakebrake"} == 0
        for: 1m
        labels: {severity: warning}
        annotations: {summary: '{{ $labels.instance }} does not answer'}
      - alert: QuakeBrakeProtectionImpaired
        expr: quakebrake_alarm{kind=~"broker|no_decider|unprotected|unacknowledged|clock"} == 1
        for: 15s
        labels: {severity: critical}
        annotations: {summary: '{{ $labels.instance }} has the alarm {{ $labels.kind }}', description: A stop may be missed.}
      - alert: QuakeBrakeServiceImpaired
        expr: quakebrake_alarm{kind=~"database|disk|recovering|backlog"} == 1
        for: 30s
        labels: {severity: warning}
        annotations: {summary: '{{ $labels.instance }} has the alarm {{ $labels.kind }}', description: Stops still go out.}
      - alert: QuakeBrakeFramesLate
        expr: quakebrake_frame_delay_seconds{station="median"} > 1
        for: 1m
        labels: {severity: warning}
        annotations: {summary: 'Frames reach {{ $labels.instance }} {{ $value | humanizeDuration }} late'}
      - alert: QuakeBrakeFramesDropped
        expr: rate(quakebrake_frames_dropped_total[5m]) > 1
        for: 10m
        labels: {severity: warning}
        annotations: {summary: '{{ $labels.instance }} drops frames as {{ $labels.cause }}'}
      - alert: QuakeBrakeStationsOut
        expr: quakebrake_stations{state=~"silent|faulty"} > 0
        for: 15m
        labels: {severity: warning}
        annotations: {summary: '{{ $value }} stations are {{ $labels.state }}'}
      - alert: QuakeBrakeRecordLost
        expr: increase(quakebrake_journal_lost_total[10m]) > 0
        labels: {severity: warning}
        annotations: {summary: '{{ $labels.instance }} gave up entries of the record'}

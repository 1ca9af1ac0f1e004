"""https://webaudio.github.io/web-audio-api/. The graph is built and timed, but no sound is computed."""

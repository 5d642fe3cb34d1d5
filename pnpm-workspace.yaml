packages:
  - packages/*
# No dependency needs its install script, and the root's `prepare` would call pnpm again.
ignoreScripts: true
# An install from a git URL lets npm fill node_modules first, with nobody there to answer a question.
confirmModulesPurge: false
updateNotifier: false

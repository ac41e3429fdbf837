<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-spindrift">
    <comment>Spindrift project</comment>
    <comment xml:lang="fr">projet Spindrift</comment>
    <sub-class-of type="application/vnd.sqlite3"/>
    <icon name="spindrift"/>
    <glob pattern="*.spindrift"/>
    <magic priority="60">
      <match type="string" offset="0" value="SQLite format 3">
        <match type="string" offset="68" value="SPND"/>
      </match>
    </magic>
  </mime-type>
</mime-info>

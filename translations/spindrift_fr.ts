<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
<context>
    <name>spindrift::Text</name>
    <message>
        <source>%1 does not hold exactly one site.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither a site of the project nor a file or folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>1 record</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 records</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weighted by interval and month.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each record counts once.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>waves from %1° to %2°</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>wind from %1° to %2°</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No data for %1: the result stands only for the other months.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Few data for %1: month weighting gives those records a large weight.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Records whose instrument correction is unreliable (Tucker&apos;s at a Tz of 3.5 s or less, or any without a Tz): %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This site has no wave data. Import sea states, spectra or wave records.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None of this site&apos;s records counts: all have failed or been rejected. See the Records view.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The filter asks for a wave sector, but this site has no wave directions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The filter asks for a wind sector, but this site has no wind directions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No record passes the filter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This needs %1, which none of the selected records has.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>1.2 Tz or 0.9 Tp</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Te is estimated as %1 for sources that lack it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Te is estimated as %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Waves from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wind from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Period</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tz, zero crossing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Te, energy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tp, peak</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The wave period to use.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Records: %1
Time: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time exceeded (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rings: % of energy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rings: % of time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No directions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1; calm: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 from %2°</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From (°)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Per cent of energy.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Per cent of time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calm: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--%1 takes %2, not &quot;%3&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>numbers from %1 to %2, separated by commas</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a number from %1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>one of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a time such as 2005-07-01T00:30Z</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>automatic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Records</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parts per thousand of time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parts per thousand of energy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Number of records</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only calms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Records: %1
Time: %2
Energy: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tucker&apos;s correction unreliable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calms: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 in classes of %2 m by %3 s; the fullest is outlined.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Underlined: number of records, where under 1 ppt.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Contours at 1, 5, 20 and 50 ppt.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dashed: significant steepness.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dashed: wave power.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sea states</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time (UTC)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Status</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>° towards</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>° from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Column</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read as</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read %1 as</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preview of one of %1 files:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preview of:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This file cannot be read with these settings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>More lines follow in the details.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Importing…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Date order</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Day first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Month first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For dates such as 01/02/2003, where the file does not settle it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of a table&apos;s times that have none of their own, as +10, -03:30 or AEST.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file&apos;s, or UTC</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>More missing codes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Numbers or words for no value, separated by commas. Blanks, NaN, MM and codes such as 99.00, 999 and -99.9 are known already.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>99.00, -999, MM are known</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quality flags</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the numbers in a column of flags mean.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Columns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>HEADING=ROLE or HEADING=ROLE:UNIT, as Period=tz or 3=hs:ft.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>by their headings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only the station</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of a file with several, which otherwise become a site each.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Grid point (°N, °E)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As 53.5,3. The nearest point of a model&apos;s grid is read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the site&apos;s position</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spectra in place of heave</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of a CDIP file that holds both.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--zone takes an offset such as +10 or -03:30, or a name such as AEST, not &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--point takes a latitude and a longitude such as 53.5,-3, not &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Site name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The site&apos;s name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Water depth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For wave power; without it, deep water is assumed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not known</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Negative in the south, where the seasons are reversed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Negative in the west.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sampling rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of records whose file does not give it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start (UTC)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of a record whose file holds no date.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Continuous samples are split on the clock into records of this length; by default 30 minutes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Datawell Waverider heave</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Datawell spectrum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Datawell Waverider 4 spectra</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>NDBC spectra</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spotter heave</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spotter spectra</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Surface elevation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time (UTC) of the first rows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time from the start (s)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heave (m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frequency (Hz)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Density (m²/Hz)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hs (m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wind (m/s)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Records: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spectra: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sea states: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wind observations: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From %1 to %2 UTC.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its %1 stations become a site each; the first is drawn.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Times without a zone of their own are read as UTC%1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No heading names a zone, so times without their own are read as UTC.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no file to read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Defaults</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Site</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Source Files of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Remove Import…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Files that were imported together have one number, and are removed together.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove import %1 (files: %2) from %3, with its records and their edits? This cannot be undone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Removing…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Minutes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Before correction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An earlier row has the same time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the time as 1975-11-01 03:00.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chart Records</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nz is the number of zero up-crossings, A and B the two highest crests, C and D the two deepest troughs. A new row takes the next time by itself. To remove a row, select it and press Delete.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change Chart Records</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Deployments</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No deployment has been entered, so no correction is applied.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change Deployments</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Redo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restore Edits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Withdraw Edits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trying repairs…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repair Records</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Records to repair: %1. Still failing afterwards: %2. One Undo takes all of it back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Repair</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit Log</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select edits that have been withdrawn.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select edits that are in force.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Withdraw</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Restore</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spectrum and Quality Limits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change Limits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No record is listed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 UTC: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record of %1 UTC</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tests raised</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An imported sea state. Drag along the bars to accept, reject or revert many at once.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Before</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag, or use Shift and the arrow keys, to select. + and − zoom; Home shows all.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is cut. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 selected. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 selected. If cut: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 to %2 selected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To review</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Any test</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No sample is flagged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repair</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Interpolate all that the tests flag</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Interpolate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fill the selected samples from those around them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cut</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the selected samples and close the gap</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cut Wider</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cut out to the nearest points where level and slope match</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accept</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Let the record count as it is</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reject</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave the record out of all statistics</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Revert</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go back to the record as it was imported</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flag Back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go to the flag before</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next Flag</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go to the next flag</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Previous</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go to the record before in the list</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go to the next record in the list</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note for the log, kept with each edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repair All…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Log…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Limits…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select some samples first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export Figure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Resolution of PNG</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>dpi</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With &amp;caption</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Black and white</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: a figure&apos;s name must end in .pdf, .svg or .png.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot be written (%1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The image is too large. Choose a smaller size or resolution.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The printer could not be used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>N,E,S,W</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Reset Zoom</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Copy Figure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Export Figure…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Print Figure…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cells selected: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Over the common times</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean power here (kW/m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean power there (kW/m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean Hs here (m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean Hs there (m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bias of Hs, there less here (m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>RMS difference of Hs (m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scatter index of Hs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correlation of Hs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pairs with Hs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pairs with power</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lag (h)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, at a lag of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quantiles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 %: %2 m here, %3 m there</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paired records with Hs of %1 m or more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 at %2 (%3)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bias %1 m
RMS difference %2 m
Scatter index %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No records pair at a lag of %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time series at both sites</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time at %1 (UTC)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quantiles of Hs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not exceeded (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Here (m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There (m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quantiles of Hs over the common times</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Over the common times, mean power is %1 kW/m here and %2 kW/m at %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>above %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 %3 here and %2 %3 at %4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--cell takes two numbers: a value at each site.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pairs: %1, or %2 ppt</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 pairs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: r = %2, %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Least squares</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pairs in the cell</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time here (UTC)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hs here (m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power here (kW/m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time there (UTC)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hs there (m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power there (kW/m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare with</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By default the project&apos;s first other site that has waves.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lag</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Positive if the other site follows this one; by default that of the highest correlation.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>best</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power, 0.49 Hs² Te</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power at the depth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What is correlated. Power at the depth comes from spectra where there are any.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wind sector measured at</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Any site with wind; by default this one or, if it has none, the other.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Curves for wind sectors</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A further curve for each sector, as 225:315,315:45.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Greatest lag</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The scan runs this far either way.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lags</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A histogram for each, six to a page.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Class width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of the 30 classes of the histogram; by default 5 kW/m, or 0.25 m.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List the pairs near</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A value here and one there, as 22,17: the cell whose pairs are listed. A click on a cell sets it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>click a cell</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean power of</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The whole series</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The wind-matched subset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The records whose bias is estimated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Class of Hs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of the two histograms of the infill.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Match the mean heights</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scale the other site&apos;s Hs to this one&apos;s mean over the common times.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two sites</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lagged correlation with another site, and the bias from missing data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each record is paired with the other site&apos;s nearest at each lag, within half the finer interval. The interval of the correlation comes from leaving out blocks of a week or more in turn, which allows for autocorrelation.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Histogram</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Several lags</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time series</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each pair counts once. The scatter index is the standard deviation of the differences over the mean at this site.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Infill bias</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The other site&apos;s records, at the lag, stand in for the times missing here. Each class of Hs is scaled by its share of the combined data over its share of the measured data, and mean power is taken again from the means of the classes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bivariate histogram of Hs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bivariate power histogram</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cells</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Here above (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Up to (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There above (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pairs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Here (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parts per thousand; under 1, the number of pairs, underlined.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fitted lines</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slope</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Intercept (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 at several lags</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shading is in parts per thousand.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean power as measured (kW/m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean power with infill (kW/m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Records in the mean</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Records from the other site</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Missing (h)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of that, filled (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chi-squared</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Degrees of freedom</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>p, for independent records</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>p, allowing for autocorrelation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Factor on the other site&apos;s Hs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An estimate of bias: the stored data are not changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Classes of Hs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hs up to (m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measured</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Infill</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measured (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Infill (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Combined (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Factor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Infill from %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, Hs %2 m</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean power %1 kW/m as measured, %2 kW/m with infill</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chi-squared is %1 on %2 degrees of freedom.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hs as measured, and at the other site during the gaps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sectors do not apply to the infill, since a gap has no direction.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This site has no wind-matched subset: it needs wind. See the Subsets view.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This site has no gaps to fill.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The other site fills only %1 % of the missing time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Over the common times the other site&apos;s mean Hs is %1 % of this one&apos;s. The infill carries that difference unless the heights are matched.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filling the gaps from %1 would change mean power from %2 to %3 kW/m.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wind %1° to %2°</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--sectors takes degrees such as 225:315,315:45, not &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lower</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Upper</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correlation by lag</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By wind sector</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wind from (°)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To (°)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: r = %2, %3 pairs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Best lag</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Best at %1: r = %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No correlation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lag of %1 (h)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correlation, r</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>90 % interval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All winds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At a positive lag the other site follows this one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The wind is that at %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 at %2: too few pairs for a correlation.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correlation of Hs against lag</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correlation of power against lag</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 at %2 follows that here best at a lag of %3, with a correlation of %4 over %5 pairs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no wave records that count.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no wave periods, which power needs. Compare Hs instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The filter asks for a wind sector, but %1 has no wind directions. Choose another site for the wind.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sites have no time in common: %1 has records from %2 to %3, and %4 from %5 to %6.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no correlation: it needs three pairs, and values that vary at both sites.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The highest correlation is at the end of the scan: try a greater lag, and check the time zones of the sources.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This needs a second site with waves. Import one, or name a file or folder with --with.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compared with %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power is 0.49 Hs² Te.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is taken %3 h later than %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is taken %3 h earlier than %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is taken at the same time as %2 (a lag of %3 h).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Histogram of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 up to (%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cumulative (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exceeded (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Histograms of Hs and %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Means and modal classes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Season</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean Hs (m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Modal Hs up to (m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean %1 (s)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Modal %1 up to (s)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Histograms of Hs and %1 by season</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cumulative distributions of Hs and %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Percentiles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time at or below (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exceedance of Hs and Hmax(3 h)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heights exceeded (m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hs above %1 m</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hmax(3 h) needs Tz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each column is the height exceeded for that share of the time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hs is above %1 m for half of the time, above %2 m for 10 % and above %3 m for 1 %.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hmax(3 h) is the most likely highest wave in three hours.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hs by direction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wind speed by direction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Waves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wave rose</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wind rose</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wave and wind roses</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wind: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Petals point to where waves or wind come from.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This needs the directions of waves or of wind.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Distributions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Histograms, exceedance and roses</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Width of a bar.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Class of period</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sectors</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first is centred on north.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Histograms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By season</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cumulative</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exceedance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hmax(3 h) is Hs √(ψ/2), where ψ = ln n − ln(1 − (1 − exp(−ψ))/2ψ) and n is the number of waves in three hours, 10800 s/Tz.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Roses</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Return values of Hs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Method</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1-year (m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1-year lower (m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1-year upper (m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Highest observed %1 m</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (no value)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Return period (years)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The %1-year Hs is %2 m (%3).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The %1-year Hs runs from %2 m (%3) to %4 m (%5) over %6 methods.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Return values of Hs by each method</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bars are the %1; the grey line is the highest Hs observed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no Tz to measure the steepness from: 1:%1 is assumed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steepness 1:%1 in %2 m of water.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steepness 1:%1 in deep water.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Individual waves are shares of %1 waves a second.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no Tz to count the waves from: set the number of waves a second.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Design waves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lower (m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Upper (m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Individual wave (m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lower and upper follow from the %1 of Hs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wave height (m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No fit to every record</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 years</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No method gives a return value for these data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Design wave height against return period</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of the return sea state</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Individual waves of all sea states</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The %1-year design wave is %2 to %3 m high as %4, according to the method.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Counting the waves of all sea states, it is %1 to %2 m high.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Waves over about %1 m break in this depth; the heights do not allow for that.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Return periods</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>years</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Figures dwell on 50 years if it is listed, and otherwise on the longest.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weibull-2 cut-off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The fit is to the heights above it; by default the 90th percentile.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weibull-3 location</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By default that of least chi-squared.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FT-3 bound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By default that which gives the straightest plot.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Storm threshold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By default the 99th percentile of Hs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave out the top point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Also draw the fit without the highest storm, to show how much hangs on it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of the points on probability paper, and so of the fits of Weibull-3 and FT-3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sea state duration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A return value is exceeded for this long in its period, whatever the sampling.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Between storms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A new storm begins after this long without an exceedance.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First month of the year</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>7 keeps each northern winter in one year.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Least data return</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A year or month with less gives no maximum.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steepness, 1 in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length of a wave of period Tz over Hs; by default that of the highest 1 % of seas.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tz of the design sea</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For Hmax; by default it follows from the steepness.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Individual waves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By their rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As a share of all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Older reports take the share of waves above a height, times a measured number of waves.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Waves a second</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For individual waves as a share; by default the mean of 1/Tz.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Class for the share</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The width of the classes of Hs over which that share is summed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of the intervals and bands.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Resamples</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For each interval.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same seed gives the same intervals.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit a histogram</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In place of the site&apos;s records: a table of lower limit, upper limit and share or count.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit a table of maxima</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In place of the site&apos;s records: the highest Hs of each month of each year.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All methods</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Four laws are fitted to all records and three to the highest seas. Intervals allow for sampling error alone; the spread between methods shows the error of choosing a law.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FT-1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The Fisher-Tippett I law, exp(-exp(-(h - A)/B)), is fitted to all records by moments. Intervals of the fits to all records come from resampling whole years, or months if there are under five years.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weibull-2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The Weibull law 1 - exp(-(h/B)^C) is given the first two moments of the heights above a cut-off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weibull-3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The Weibull law 1 - exp(-((h - A)/B)^C) is given the mean and variance of all records, and the location A, not below zero, with the least chi-squared over the classes of Hs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FT-3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The Fisher-Tippett III law, exp(-((A - h)/B)^C), is a straight line fitted on its own paper, with the upper bound A that makes the points straightest.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Maxima</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FT-1 is fitted by maximum likelihood to the annual maxima, and to the maxima of each calendar month, whose laws are then multiplied. Intervals come from simulating the fits.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Storm peaks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The generalised Pareto law is fitted by maximum likelihood to the peaks of storms above a threshold. The rate of storms is taken over the time observed. Intervals come from the likelihood.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FT-1 is fitted by moments to each season, calendar month and year. The probability of exceedance is 4 times that of the year for a season, and 12 times for a month.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Design wave</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hmax is the most likely highest wave of the return sea state, whose period follows from the steepness of the highest seas. The individual-wave method sums Rayleigh waves over all sea states, so it allows for the highest wave coming in a lesser storm.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Return values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Return values of Hs by seven methods, and design waves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1-year Hs: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit without the top point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No fit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Without the top point: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cut-off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Storms: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only %1 years were observed: under 20, intervals may be too narrow.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Periods of %1 years and more are over 5 times the observed years.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Years</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Less top (m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lower and upper bound the %1. &quot;Less top&quot; is the value without the highest storm.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: the data set no useful upper limit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: the %2-year Hs lies below the highest already observed, %3 m.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: the %2-year Hs is implausibly high.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This method needs records or a histogram.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Return periods are for sea states of %1 h.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Location A (m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Location</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Upper bound A (m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Departure from a line, 1 − r²</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By class width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Class width (m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With classes of 0.1 to 1 m, the %1-year Hs of Weibull-3 runs from %2 to %3 m.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hs on FT-1 paper</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fitted by moments.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hs on Weibull paper, with two parameters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fitted to the moments of the heights above %1 m.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A whole class of records lies below the location: chi-squared is infinite.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hs on Weibull paper, with three parameters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>B and C are fitted by moments.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>B and C are fitted by moments, and A by least chi-squared.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bound %1 m</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hs on FT-3 paper</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The line is fitted to the class limits by least squares.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing is fitted; the paper is drawn for a bound of %1 m.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Highest Hs (m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1-year Hs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Highest observed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FT-1 by season</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FT-1 by month</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Month</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FT-1 by year</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Year</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A year with a return under %1 % is not fitted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This method needs records.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FT-1 return values by season, month and year</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The value of a season or month is exceeded in it once in %1 years. That of a year is what its records alone would predict.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: the %2-year Hs of FT-1 lies below the highest already observed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Annual maxima</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Return (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Used</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>yes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fits to each month&apos;s maxima</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Maxima of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: the highest Hs, %2 m, is left out because too much is missing around it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This method needs records or a table of monthly maxima.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Return levels from annual and monthly maxima</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FT-1 by maximum likelihood, for years and months with a return of %1 % or more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit to annual maxima</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Product of the fits to each month</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Return levels from storm peaks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Generalised Pareto by maximum likelihood. Storms above %1 m and over %2 h apart: %3, or %4 a year.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Probability of non-exceedance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Probability: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Class limits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hs is %1 m or less with probability %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hs %1 m</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Highest records</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 UTC
Hs %2 m</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too few heights to plot.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A histogram or a table of maxima has no directions: clear the sector.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No month of the table passes the filter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1-year Hs (m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 % interval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%2 to %3)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Years with 80 % return</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean wind (m/s)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First to last wave record</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean wind speed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>While measuring (m/s)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Long term (m/s)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This needs wind, here or at another site, for the time when waves were measured.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>While waves were measured</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Long term</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The measuring period is the time within 12 hours of a wave record at %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wind of the measuring period and of the long term</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The wind record is hardly longer than the wave record, so it says little of the long term.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean wind while waves were measured was %1 % of its long-term value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gap bias</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gaps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean Hs just before a gap (m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean Hs of all records (m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Winds with wave data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Their mean (m/s)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Winds without wave data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>t, on logarithms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Probability by chance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same, allowing for autocorrelation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The selected records have no gaps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All records</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Just before a gap</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Records (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean Hs just before a gap is %1 m, against %2 m for all records.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hs just before gaps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wind was stronger during gaps (%1 m/s against %2 m/s), so high seas are probably under-represented.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This site has no wind data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What is summarised. Wind follows the filter&apos;s wind sector.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Years start in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>July keeps each northern winter whole.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Monthly</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Monthly and yearly statistics, trends, long-term wind and gap bias</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Map of</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Median</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>90th percentile</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the heat map shows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Least return of a month</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Months with less data are left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Long-term wind from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A station with a longer record of wind.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this site</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shortest gap</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shorter gaps are passed over.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Monthly tables</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Data return</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A record stands for the commonest spacing of records in its month. Data return is the sum of those intervals over the time that could have been observed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Annual cycle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Largest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trend</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A line plus an annual sine is fitted to the monthly means by least squares, and a line to each calendar month. The intervals use the effective number of independent months.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Long-term wind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The last sea state before each gap is compared with all sea states. Wind speeds during gaps are compared with the rest by Welch&apos;s t-test on their logarithms.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Monthly mean of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Monthly maximum of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Monthly median of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Monthly 90th percentile of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>* 10 to 20 % of the month is missing; ( ) more is. Underlined: the highest for that month.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 %2: %3
Records: %4
Data return: %5</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Corner marked: over 20 % of the month is missing. Underlined: the highest for that month.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Month by month</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Data return is %1 %, which makes %2 years of observation.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Months with under %1 % data return are left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Monthly means</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 %2: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Annual cycle of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lowest mean</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Highest mean</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Single years</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Monthly means of %1 for each year</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Largest values of %1 in each year</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Year from %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Over 20 % missing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After the maximum come the means of the next 5, 10, 20, 50 and 100 values in turn.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 per decade</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trend of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Months</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Means</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slope (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>90 % from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>90 % to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Autocorrelation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A trend needs at least three years of monthly means.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line and annual sine</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>90 % interval %1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>too few independent months for an interval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The trend of mean %1 is %2 %3 (%4).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Below: the slope for each calendar month, with its 90 % interval.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Over less than 20 years a trend may be no more than a run of rough or quiet winters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Persistence needs more than one record.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spacings of up to %1 h are bridged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The filter&apos;s sectors are not applied here: persistence needs an unbroken series.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Persistence</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Durations of storms and calms, and weather windows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calms, not storms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spells at or below each threshold, instead of above it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Thresholds of Hs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By default, even steps up to the highest sea.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Threshold of Hs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For the list of events; by default the middle one of the thresholds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Least durations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rows of the table.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Count whole records</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A spell lasts the intervals of its records; crossings are not interpolated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length of the job</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It needs this long without a break.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Limit of Hs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Work is possible at or below it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Limit of wind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>none</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Longest spacing bridged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A longer one splits the series.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Storms and calms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A storm is a spell with Hs above a threshold, and a calm one with Hs at or below it. Its ends are interpolated between records. A spell that meets a long gap, or the edge of a season, is counted and marked as cut short.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Least duration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Events</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weather windows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A start is tried every hour. No window spans a gap, and waits that run into one are allowed for by the Kaplan–Meier estimate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At %1 m over a quarter of the spells are cut short by gaps, so their durations are too low.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End (UTC)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Duration (h)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lowest Hs (m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cut short</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Storms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Threshold (m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean (h)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A year</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Deviation (h)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Std error (h)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Longest (h)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calms by season</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Storms by season</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Threshold of Hs (m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Number a year</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean duration (h)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Persistence of calms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Persistence of storms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spells with %1 come %2 times a year and last %3 h on average.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Per cent of spells that last at least so long</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spells that last at least so long (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No spell lasts an hour.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Least duration of calms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Least duration of storms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whole</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no spell with %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spells with %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Longest spells with %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All spells with %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Can start at once (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean wait (h)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Median wait (h)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>90 % start within (h)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hours tried</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean wait</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>90 % start within</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>* At least: the data end before the longest waits do.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The job needs %1 h with Hs at or below %2 m and wind at or below %3 m/s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The job needs %1 h with Hs at or below %2 m.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wait (days)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No unbroken stretch of data is as long as the job.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a wave period</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Records above</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hours a year</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Energy (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power above %1 kW/m</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Share above (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Energy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exceedance of wave power</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left: the shares of time and of energy in seas above each power. Right: the rarest seas.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Te up to (s)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time (ppt)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Energy (ppt)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yearly energy (kWh/m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sea state that brings most energy has Hs %1 m and Te %2 s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wave energy by Hs and Te</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By direction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a direction and a period</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The site has no wave directions, so energy is shown by the direction of the wind, which swell need not follow.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All of a record&apos;s energy is put at its one wave direction.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Records left out for lack of a direction: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The %1° sector centred on %2° brings most energy, %3 of it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wave energy by wind direction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power rose</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power per metre of crest is the sum over the spectrum of energy times group velocity at the site&apos;s depth. Without a spectrum, all the energy travels at the group velocity of the energy period Te, which in deep water gives 0.49 Hs² Te kW/m. Yearly energy is the mean power times 8760 hours.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each frequency&apos;s spreading is that of greatest entropy with the four measured Fourier coefficients. FW is the band that holds the middle 80 % of the power, DW the arc that holds the middle 80 % of the power in that band, and DP the mean direction of the most powerful frequency.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The wave energy resource, and directional spectra</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Levels of power</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The levels in the table of exceedance.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Height of a cell of the energy diagram.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Class of Te</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Width of a cell of the energy diagram.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The number of petals of the rose.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw the directional spectrum nearest to this time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the most powerful</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Resource</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Energy diagram</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean spectra</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Directional spectra</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a depth of %1 m</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>deep water</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power from Hs and Te, for %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power from spectra, for %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power from spectra (records: %1), otherwise from Hs and Te, for %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The site has no depth, so power is for deep water.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yearly energy is for a whole year of seas like those that pass the filter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean (kW/m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>10 % (kW/m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Median (kW/m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>90 % (kW/m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Highest (kW/m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Energy (kWh/m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>10 to 90 % of the time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: mean %2
Records: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean of all, %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Summary</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean power (kW/m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Median power (kW/m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Highest power (kW/m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Standard deviation over mean</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Records with a spectrum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Records with an estimated Te</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Depth (m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By month</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wave power by month and season</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Records left out for lack of a period: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mean wave power is %1, or %2 a year.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Density (m²/Hz/°)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 Hz from %2°
%3 m²/Hz/°</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rings: frequency (Hz)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power in FW (kW/m/°)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power (kW/m/Hz)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Directional spectrum, %1 UTC</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1. Hs %2, Te %3, power %4. Shaded: FW, %5, and DW, %6. Dashed: DP, %7. Maximum entropy estimate, which can split one peak in two. Directions are where waves come from.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spectra</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean direction (°)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the window, a row&apos;s time opens its record and its numbers draw its spectrum.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Densities</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bandwidth (Hz)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a spectrum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mean power spectrum peaks at %1, a period of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean spectrum and mean power spectrum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only %1 of the %2 records have a spectrum, and the means are of those alone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a directional spectrum or a record on three axes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No selected record at %1 has a directional spectrum. The nearest is that of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Maker&apos;s flags fail over</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Short record fails under</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flat run is suspect from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flat run fails from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spike has a residual over</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spike is at least</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spikes fail if Hs or Tz moves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Excursion fails beyond</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rate of change, factor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Acceleration is suspect over</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shift in mean is suspect over</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shift in mean fails over</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Longest period is suspect over</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Skewness is suspect beyond</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kurtosis is suspect under</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kurtosis is suspect over</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steepness fails over 1 in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calm if crest to trough is under</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sea states: flat line from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sea states: lone jump, factor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sea states: lone jump over</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>as the site</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From (UTC)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To (UTC)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>still out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Instrument</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Notes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calm if A + C is under</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A calm then counts as 0.25 m and has no period.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading is off by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Negative if the instrument reads low.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Off from (UTC)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steady drift, not a step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The error grows from nothing to its full size at the end.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Waverider gains</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pairs of frequency in Hz and amplitude gain, as 0.05:0.93 0.1:0.99 0.5:1.05. Two pasted columns will do.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Half-second counter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undo the averaging of a counter that runs for half a second.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Samples are counts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Metres are (1984 − count)/(1.86 × 64).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shipborne correction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Electronics</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Depth of the sensors</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length of the ship</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pitt&apos;s variance factor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pitt&apos;s period factor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gains are pairs of a rising frequency and a gain of 0.01 to 100, with decimal points. Pair %1 is not.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How a record becomes a spectrum; by default as set for the site.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lowest frequency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of the moments, in place of the preset&apos;s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Highest frequency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Taper at each end</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Share of the record under the cosine taper.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Harmonics in a band</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many harmonics are averaged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Welch segment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Samples in each segment of the Welch preset.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The lowest frequency must be below the highest.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flagged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Off scale</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sample %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sample, at %1 Hz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Removed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heave</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Join</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No spectrum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>90 % band</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Period (s)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Factor on height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hs, by its Tz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each band of a spectrum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unreliable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Instrument correction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Deployment from %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>pass</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SUSPECT</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FAIL</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>made</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>withdrawn</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>restored</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>limits changed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>deployments changed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>charts changed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>reading drifts to %1 % from %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>reading off by %1 % from %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>gain table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>counter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>counts to metres</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tucker, %1, sensors at %2 m</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pitt, %1, sensors at %2 m, ship %3 m</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>calm under %1 m</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quality tests</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Test</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit log</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When (UTC)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>User</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Operation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Event</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Up to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Samples</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In force</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Was</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Becomes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hs before (m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hs after (m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tz before (s)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tz after (s)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left alone because</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Corrections</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Data return is %1 before editing and %2 after.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The join is smooth: %1 in level, %2 in slope.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The join is rough: %1 in level, %2 in slope.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cutting %1 would join smoothly.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Failed tests</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Suspect tests</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Band width (Hz)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The site has no record at %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This needs wave records or spectra.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Imported spectrum.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Status: %1. Spectrum by the %2 preset.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1. Hs %2, Tz %3, Te %4. %5</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Records by status</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Before editing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After editing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Records that count</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Records left out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Suspect records that count but have not been reviewed: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing has been edited.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quality, spectral and wave-by-wave results of each record</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The record to draw; by default the highest.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Corrections are applied only within the dates of a deployment that asks for them, and never change the imported data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quality control</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wave records are tested for missing samples, flat runs, spikes, excursions, shifts in mean and impossible shapes. Imported sea states keep their source&apos;s flags; a height of exactly zero fails, and flat lines and lone jumps are suspect. Suspect records count; failed and rejected ones do not.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trace and spectrum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hs is 4√m0, Tz is √(m0/m2) and Te is m(−1)/m0, where m(n) is the nth moment of the spectrum.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 up to (s)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Records left out for lack of %1: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By period</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The selected records are all calms, which have no period.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scatter diagram of Hs and %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The commonest sea state has Hs %1 m and %2 %3 s, for %4 % of the time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scatter diagrams of Hs and %1 by season</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cells by season</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, %2 records</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each record is weighed by its recording interval, and each calendar month is then scaled to its days, which removes the effect of changes of interval and of data lost in one season. Classes include their upper limit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scatter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The joint distribution of wave height and period</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Numbers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time, ppt</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Energy, ppt</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What each cell of the figure shows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Height of a cell.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Width of a cell.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Contours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw contours through the cells.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steepness or power</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw lines of steepness against Tz, and of power against Te.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Marginal histograms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw the histograms of height and period.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scatter diagram</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First (UTC)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last (UTC)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Years observed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Data return (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean Tz (s)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time of highest Hs (UTC)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Means are weighted by interval and month.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where records share a bar, the highest is drawn.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean Hs is %1 m. The highest measured is %2 m, at %3 UTC.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sea states and wind against time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show this panel under Hs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each row is</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A month</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Four months or eight years go to a page.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gap</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gap of %1 h from %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Suspect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edited</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Selected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where records share a bar, the highest is drawn. Years without data are left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Days of the month, UTC. Months without data are left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time series of Hs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Members</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 UTC
Hs %2, Te %3, %4
Click to make it the pick</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Own pick</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pick</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cell %1 of Test Set %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1; weight %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Members of the cells</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cell</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the window, a click on a point or a double click under Pick swaps the pick; doing so again takes it back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The limits of --%1 must rise.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--%1 takes times such as 2005-07-01T00:30Z, not &quot;%2&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These are the wind-matched subset of seed %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pick %1 is not used: it is in no cell of the set, or a later pick replaces it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The set&apos;s mean power is %1, but that of the records it stands for is %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The weights are counts of records, whose mean power is %1; weighted by month it is %2. A set chosen from the wind-matched subset is free of this bias.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The set covers only %1 of the energy: its classes and exclusions may not suit this site.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set %1 leaves out every record. Widen its limits of power and Te, or class the cells by less.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FW, DW and DP are not used, for lack of spectra.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>DW and DP are not used, for lack of directional spectra.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give either --matrix or --outputs, not both.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Say which period the matrix uses, with --matrix-period tz, te or tp.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the folder cannot be made.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the folder is not empty. Give a new one, so that two sets are not mixed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Index</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Moments are in m² Hzⁿ.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, numbers %2 to %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Headings give the number, Hs and Te.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dashed: not measured, but a Bretschneider spectrum of the record&apos;s Hs and Te.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Members without a measured spectrum: %1 of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Members without a measured spectrum, which are only in the index: %1 of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Device Outputs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type the device&apos;s mean output in each sea. A blank is unknown, not zero.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cell %1: &quot;%2&quot; is not a number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>typed outputs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seas of the set outside the matrix, taken to give nothing: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No rated power is given, so the capacity factor is that for the highest output, %1 kW.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no device yet. Give its output for each sea of the set, or its power matrix.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seas of the set without an output, whose cells are left out: %1 of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The efficiency is that of a device 1 m wide: give the device&apos;s width.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Productivity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Estimate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Efficiency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yearly energy (kWh)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Capacity factor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean output (kW)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Capture width (m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Share covered</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set %1, seas covered</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set %1, all seas</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean wave power (kW/m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rated power (kW)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Width (m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time outside the matrix (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wave energy outside the matrix (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outside the matrix</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outputs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Output (kW)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wave energy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Device&apos;s energy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What each sea of Test Set %1 contributes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Share of the set&apos;s total (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Device: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The power matrix and the seas of the set</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By Test Set %1 the device gives %2 a year, or %3 if it does as well in the seas left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From all records it gives %1 a year, and the sea is outside its matrix for %2 of the time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the stored subset is damaged. Forget it in the Subsets view.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The stored subset is out of date: of its records %1 have changed since the draw, and %2 of those no longer count. Store it again to draw afresh with the same seed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The subset falls %1 short of %2, because too few records have the winds it needs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The wind has no directions, so the subset is matched by speed alone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No selected record has a wind that the quotas need within 2 hours of it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A subset is matched to wind, and %1 has none. Import wind, or take it from another site.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, %2 to %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the table %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no wind at the times of the waves, so records are classed by this site&apos;s own wind.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The quotas follow the wind at all times, not only when waves came from the filter&apos;s sector.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not the stored subset: the options, the filter or the wind table ask for another draw.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--store needs a project as the source.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--store needs --matrix or --outputs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the index, and the spectra as Foula files, CSV and NetCDF, into this new or empty folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Store</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw the subset and keep it in the project, with its wind table.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep the power matrix or the outputs in the project.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The long-term distribution of wind, in classes of speed and 30° sectors, is turned into whole quotas and split among the seasons by largest remainder. Each quota is drawn at random from the wave records whose wind in the hour before was in that class, or failing that within 2 hours.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Records are sorted into cells by energy period Te and, where there are spectra, by the widths FW and DW of their power in frequency and direction. One record near each cell&apos;s mean power stands for the cell, weighted by its count. Set 2 splits the cells by power and leaves out seas that bring little energy.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Efficiency is the weighted mean output over the weighted mean power of the set. Yearly energy is the efficiency times the share of energy that the set covers, the site&apos;s mean power and 8760 hours; a second estimate takes the same efficiency for the seas left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Subsets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A few hundred records matched to the long-term wind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Subset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wind quotas</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Index and spectra</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Test sets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cell members</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Test spectra</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Records in the subset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left empty: the stored subset, or else 400.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>as stored, or 400</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same seed gives the same draw. Left empty: the stored subset, or else 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>as stored, or 1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The site whose wind gives the long-term table and classes the records.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This site</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only with spectra</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw only records that have a spectrum.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wind table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The long-term wind, with a row for each class of knots and a column for each sector.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Period of the matrix</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The period across the top of the power matrix.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As imported</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power matrix</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Output in kW, with periods across the top and Hs down the side.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The columns time and output, in kW, with a row for each member of the set.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Interpolate the matrix</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Interpolate between the cells&apos; centres, where otherwise each cell has one output.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Device&apos;s width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The length of crest that efficiency is measured against. Leave it at 1 for outputs per metre.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rated power</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For the capacity factor. Left empty: the highest output.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the highest output</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Test set</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set 1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set 2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set 1 spans the shapes of spectra; Set 2 spans the seas that bring the energy. Left empty: Set 1, but Set 2 for productivity.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chosen from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The subset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All the records that pass the filter, or the wind-matched subset.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Upper limits of the classes; one more class lies above the last.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set 2 leaves out seas beyond this.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cells by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Te, FW and DW</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Te and FW</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Te alone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Records that lack what is chosen are left out. Left empty: all that half the records have.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Classes of Te</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Classes of FW</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Classes of DW</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set 2: classes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set 2: from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set 2: up to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set 2: Te from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set 2: Te up to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set 2: smallest cell</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set 2 leaves out cells with fewer records than this.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Near the mean</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Among records this near to their cell&apos;s mean power, those in both sets or in the preferred sectors win.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preferred DP</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The centres of 30° sectors. Left empty: the two commonest.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep to those sectors</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pick from the preferred sectors however far that is from the mean power, which biases the set.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Own picks in Set %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Times of records that replace the picks of their cells, separated by commas.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drawing the subset…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Store the subset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name a New Folder for the Files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writing the files…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The files are in %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import a Wind Table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import a wind table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import Outputs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import outputs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import a Power Matrix</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which period runs across the top of the matrix?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import a power matrix</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The set has no seas to give outputs for.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type outputs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw Again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Store Subset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Forget Stored Subset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import Wind Table…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Forget Wind Table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write Files…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type Outputs…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import Outputs…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import Power Matrix…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Forget Device</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cell&apos;s mean (kW/m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In both sets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seas in the set</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seas in both sets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weighted mean power of the set (kW/m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean power of the records covered (kW/m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean power of all the records (kW/m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Records covered</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Records in all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Share of energy covered</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preferred sectors of DP (°)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No directional spectrum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power under %1 kW/m</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power over %1 kW/m</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Te under %1 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Te over %1 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In a cell of fewer than %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reason</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A record is counted under the first reason that applies.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Records: %1
Seas in the set: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Members of the cell</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Any power</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 UTC
Weight: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cells of Test Set %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Numbers are of records.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each cell is further split by power.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Right: the seas chosen for both sets.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The seas chosen for both sets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Test Set %1 has %2 seas, with a weighted mean power of %3, and covers %4 of the energy.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spectra of Test Set %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Members drawn for this wind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Knots: %1
Long term: %2
Quota: %3
Drawn: %4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wind (knots)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wind up to (knots)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calms are in the first column. Outlined: quotas that fell short.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The long-term wind and the quotas</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Per cent of time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Records to draw</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quotas by season</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Knots</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No direction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shortfall</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quotas</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exact share</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quota</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drawn</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Short</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not stored</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>stored, and out of date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>stored</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drawn with seed %1 (%2) to match the wind of %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wind blew</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Within 2 hours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the hour before</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not stored</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stored, out of date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stored</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>State</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean power of the subset (kW/m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its standard error (kW/m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean power of all records (kW/m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean Hs of the subset (m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Records asked for</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Matched only within 2 hours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The subset beside all records: time by Hs and Te</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The subset beside all records: energy by Hs and Te</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The wind-matched subset has a mean power of %1, with a standard error of %2; all records give %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The subset beside the whole, in wind and power</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spectra of the subset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Working…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Report Item</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Title</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Caption</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Te&amp;xt</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Figures: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Table: %1 (rows: %2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Print</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pages of the report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Table %1. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only the first %1 of %2 rows are printed; export the table for all.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Figure %1. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The data are synthetic.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These data are synthetic. They describe no real place and must not be used for design.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read these results with the warnings in their sections.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The site and its data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Latitude (°N)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Longitude (°E)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Units are SI and times are UTC. Directions are those from which waves or wind come, clockwise from true north. A class includes its upper limit. g is 9.81 m/s², sea water is 1025 kg/m³ and a year is 365.25 days.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 Settings. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Made by Spindrift %1. Each checksum is the SHA-256 of the file as it was imported.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wave climate report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Prepared on %1 with Spindrift %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Title</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For the title page and the running head.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Author</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For the title page.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paper</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The size of the pages.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Orientation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Portrait</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Landscape</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of all pages.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Margin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On all four sides.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Running heads</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The site and the section at the top of each page.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Black and white</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw without colour.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Key results</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Site details</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Statement of methods</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Files and version</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Page break</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Contents</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change Page Set-up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Items of the report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Section…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paragraph…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove from Report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Standard Report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>E&amp;dit…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dow&amp;n</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Standard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The filter above does not apply here. An item added from a view keeps the filter that it had.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save as PD&amp;F…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print Previe&amp;w…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project is empty. Import files, or drop them on the window.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left out for want of data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add to Report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Further results</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Added to the report.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit Report Item</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move Report Item</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drawing the pages…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save Report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Monthly statistics</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scatter diagrams</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scatter diagram of Hs and Tz: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Site, deployments and corrections</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quality control and edits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Return values and design waves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wave power</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Representative sets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Methods</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Source files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (continued)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>January,February,March,April,May,June,July,August,September,October,November,December</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spring</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Summer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Autumn</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Winter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All year</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (synthetic)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no sea states to export.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: records are written as CSV, so the name must end in .csv.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no records of heave that count to export.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>NetCDF, with spectra</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export Data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sites</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not counted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unweighted mean Hs (m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Format</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Imported (UTC)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: a table&apos;s name must end in .csv, .json or .xlsx.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export Table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Copy Table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export &amp;Table…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The workbook&apos;s sheet cannot be made.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the table is larger than a worksheet. Export it as CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Page</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Double-click for more of the table, or more of the figure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set every option of this view back to its default</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Figure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancelled. Change an option or the filter to start again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Working; what is shown is out of date.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weight by Month</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weigh records by their interval, and each calendar month by its days</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clear Filter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A year, month, day or time in UTC, such as 2005, 2005-07 or 2005-07-01 12:00. Or hold Shift and drag along a time axis.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Degrees clockwise from north, such as 225:315 for westerly or 315:45 for northerly</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>any</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other months…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a date such as 2005-07-01</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a sector such as 225:315</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Months by number, such as 10-3 or 1,4,7:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a list of months</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Add to Report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Settings are not being kept. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another program is changing the project. The views will follow when it has finished.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;System</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New Project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spindrift projects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 already exists, and a new project never replaces a file. Open it, or choose another name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Making the demo…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Deployments and Corrections…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spectrum and &amp;Quality Limits…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Chart Records…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit &amp;Log…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New &amp;Empty Site…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change Site</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove %1, with all its data and edits? This cannot be undone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1   |   Records in use: %2   |   Years observed: %3   |   Data return: %4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;New Project…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open Project…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the &amp;Demo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Close Project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Import Files…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import a Fo&amp;lder…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export D&amp;ata</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Sea States and Spectra…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Wind…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edited &amp;Records…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two synthetic sites with ten years of sea states, and a month of records to edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wave records, spectra, sea states or wind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All the files in a folder and below it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go on where you left off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Filter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>S&amp;ite</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Name, Depth and Position…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Source Files…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Remove Site…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Colours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Working with Figures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Point at a figure to read its values.
Click a bar, cell or point to open its records.
Turn the wheel, or press + and −, to zoom; drag, or press the arrows, to pan.
Double-click, or press Home, to see it all.
Shift and drag along time to set the filter, or over cells to list their records.
Double-click a row of a table to open it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;About Spindrift</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spindrift %1, on Qt %2.
Free software under the GNU General Public License, version 3 or later.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Sites</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vie&amp;ws</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show in Time Series</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clear Selection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Those records were read from a file that is not in the project.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Records: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the buoy&apos;s file to the wave climate report. Drop files, folders or a project anywhere.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recent projects</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>spindrift::Words</name>
    <message>
        <source>row %1, column %2: expected a number but found &quot;%3&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a power matrix needs two or more periods across the top, after a corner cell, and two or more heights down the side.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>row %1, column %2: the heading %3 is negative or comes twice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>row %1 is longer than the row of periods, which must begin with a corner cell.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the power matrix holds no output above zero.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a table of outputs needs the columns &quot;time&quot; and &quot;output&quot;, in kW.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>row %1: &quot;%2&quot; is not a time such as 2005-07-01T00:30Z, or comes twice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the heading &quot;%1&quot; is not one of twelve sectors centred on 0, 30, 60 ... degrees.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one of the classes of knots: calm, 1-3, 4-6, 7-10, 11-16, 17-21, 22-27, 28-33, 34-40, 41-47, 48-55, 56-63, over 63.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a wind table needs exactly one column for the sector centred on %1 degrees.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the class &quot;%1&quot; has two rows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>row &quot;%1&quot;, column %2: &quot;%3&quot; is not the count or share of a sector.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the wind table holds no winds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Maxima give no value for one year or less: its probability 1 - 1/N would be 0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Storms above the threshold are rarer than this period.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The period holds less than one sea state.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Below the highest Hs observed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Implausibly high.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No useful upper limit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Over 5 times the observed years.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Under 20 years of data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no row begins with a number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 must be a number from %2 to %3, not &quot;%4&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 must be a whole number, not &quot;%2&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>row %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the highest Hs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>month %1 of %2 is given twice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the data return</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;missing&quot; must be empty, &quot;10-20%&quot; or &quot;over 20%&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a table with a row for each month needs the columns year, month and max.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the year</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the month</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the columns after the year must be January to December, in that order.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the lower limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the upper limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the count or share in the third column</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the classes must rise without overlapping.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>every class is empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a table of maxima needs the year and twelve months, or the columns year, month and max.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No interval: over a quarter of the resamples cannot be fitted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too few records: %1 of the %2 needed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All the heights are the same.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The heights fill too few classes: narrower classes are needed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too few heights lie above the cut-off of %1 m.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The location must lie between zero and the mean Hs of %1 m.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The bound must lie above the highest Hs of %1 m.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This method needs records or a histogram.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The fit does not converge.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No finite upper bound fits the data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No interval: a histogram has no years to resample.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No interval: it needs records from three months or more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This method needs records or a table of monthly maxima.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too few years with a return of %1 %: %2 of the %3 needed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too few years with a return of %1 % in month %4: %2 of the %3 needed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All the maxima are the same.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All the maxima of month %1 are the same.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This method needs records.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too few storms above %1 m: %2 of the %3 needed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The fit does not converge: try a lower threshold.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FT-1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weibull-2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weibull-3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FT-3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Annual maxima</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Monthly maxima</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Storm peaks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file is cut short in the middle of this line.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>expected four whole numbers (status, heave, north, west) but found &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file has no time column. Give its sampling rate with --rate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>expected %1 columns but found %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the time %1 s does not follow the one before it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its first column does not step like the seconds of a wave record (0.2 to 1000 Hz).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its times step at %1 Hz, not at the %2 Hz given with --rate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot be read (%1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file is empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no heading of this table is known as a wave height or a wind speed. Name its columns with --column, as in --column 1=time,2=hs,3=tz.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no row with a date and time follows these headings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this is not the start of any wave or wind format that Spindrift reads.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it has no station &quot;%1&quot;, only %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file holds no wave or wind data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>holds no file with wave or wind data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the spectrum ends here, short of its 76 lines.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>expected a number that is not negative but found &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>expected year, day of the year, hour and minute but found &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>expected the wind&apos;s direction in tens of degrees and its speed in knots but found &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the frequencies do not rise.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>expected the heading FOULA SPECTRUM but found &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, line %2: Hs is given as %3 m, but the spectrum, which is used, has %4 m.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is larger than the limit of 2 GiB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is packed more than %1 times over.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the line is longer than the limit of 1 MiB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the line has more than the limit of %1 columns.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is &quot;%2&quot;, which is not a number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the displacements have no start time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the displacements have no sampling rate between 0.2 and 1000 Hz.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the displacements and their times differ in number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the unit of %1, &quot;%2&quot;, is not known. Give it with --column %1=%3:UNIT.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it holds several stations as a ragged array. Download them as a flat table, or one at a time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not say which period it is. Say so with --column &quot;%1=tz&quot;, or te, tp or ignore.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the unit of %1 is &quot;%2&quot;, but spectra are read only in m2/Hz against Hz.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>spectrum missing or empty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it does not cover the point %1,%2. Its nearest is %3,%4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has more than the limit of %2 places.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it holds a grid from %1,%2 to %3,%4. Choose a point with --point LATITUDE,LONGITUDE.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has more than the limit of %2 values.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 holds text where numbers were expected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the unit of %1 is &quot;%2&quot;, which is not a count of time from a date.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not counted in the Gregorian calendar (%2, %3).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>NetCDF needs the library %1, which is not installed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the NetCDF file is damaged or cut short.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the NetCDF file is damaged or cut short (%1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its format, WAVEWATCH III (WW3) or other model spectra by frequency and direction, is not one that Spindrift reads.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it has no values at its grid point %1,%2, which may lie on land. Choose another with --point.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot be written (%1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is neither a text table nor an .xlsx workbook.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is larger than the limit of 16 MiB for a table of this kind.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no heave in the whole record</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>repeated time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its times do not step like those of a wave record (0.2 to 1000 Hz).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 holds no date, so it starts at 1970-01-01T00:00:00Z. Give its start with --start.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>expected %1 bands of rising frequency but found %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date and time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>expected pairs of a value and a rising frequency in brackets.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>holds only the directions of NDBC spectra. Import it together with their densities, under the names that NDBC gave the files.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 was read without directions, which need both alpha1 and r1 at its times.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>last line cut short</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: its positions lie up to %2 degrees apart, but are read as one site.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: in strong winds its waves come from the opposite side. If a column gives where they go, say so with --column HEADING=direction:towards.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>most of its wave heights are above 20 m. Give their unit, as with --column Hs=hs:cm, or their missing code with --missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no wave height or wind speed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--column takes HEADING=ROLE or HEADING=ROLE:UNIT, not &quot;%1&quot;. The roles are %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--column: &quot;%1&quot; is not a unit of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not used</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Year</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Month</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hour</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Minute</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Second</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Millisecond</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Station</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start of record</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quality flag</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Status</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hmax</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tz (zero-crossing period)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Te (energy period)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tp (peak period)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A period: say which</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wave direction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power (kW/m)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Te is estimated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wind speed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wind direction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Eastward wind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Northward wind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Water depth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heave</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Displacement north</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Displacement east</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Displacement west</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flagged by the maker</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>some dates have the day first and some the month, and the rows are not in a sequence that tells which. Write the dates in one order.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, line %2: the order of day and month changes here. The dates were read so that the rows stay in sequence.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this date does not exist in the order given with --date-order.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the date could be %1 or %2. Say whether the day or the month comes first, with --date-order dmy or --date-order mdy.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>IOC and QARTOD: 3 is suspect, 4 and 9 fail</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channel Coastal Observatory: 1, 7 and 9 fail</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>MEDS: 3 is suspect, 4 and 7 fail</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All but 0 fail</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give its unit with --column &quot;%1=%2:UNIT&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a unit that Spindrift converts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; is no known unit, so %3 was read in %4. %5</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; does not say which period it is, and was not used. If it is the zero-crossing period, give --column &quot;%2=tz&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not an hourly mean</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, line %2: the row has too few columns. Its last ones were taken as missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a row of the table.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the table names more than the limit of %1 stations. If a column is wrongly taken for the station, say so with --column HEADING=ignore.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its times are in &quot;%1&quot;, which does not tell the zone. Give the hours ahead of UTC, as with --zone +10.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 names no time zone, so its times were taken as UTC. If they are the agency&apos;s local time, give --zone %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the flags under &quot;%1&quot; could mean several things. Say which with --flags ioc, cco, meds, nonzero or none.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the compressed file is cut short.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the compressed data are damaged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be unpacked (%2).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the compressed data of %1 are damaged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unpacks to more than the limit of 1 GiB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the archive or workbook is damaged or cut short.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>holds more than the limit of %1 files.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its UTF-16 text is damaged or cut short.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the list of JSON rows is broken or cut short.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the workbook&apos;s part %1 is damaged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its format, %1, is not one that Spindrift reads. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import the FLT files beside it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import the .his or .raw files beside it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import it together with its 0xF20 file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Convert it with the maker&apos;s software.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Download or convert it as NetCDF.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save it as .xlsx or CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cut</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Interpolate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repair</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accept</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reject</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Revert</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>good</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>calm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>suspect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>failed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>edited</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>rejected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Missing samples</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Maker&apos;s flags</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Short record</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flat run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spike</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Excursion</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rate of change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Acceleration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shift in mean</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Longest period</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Skewness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kurtosis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steepness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Source&apos;s flag</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zero height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Impossible value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flat line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lone jump</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unreliable correction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the disk is full. Nothing was changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the disk refused to read or write; it may be full. Nothing was changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the project or its folder is read-only. Nothing was changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>another program is using the project. Nothing was changed; try again when it has finished.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the project is damaged. Nothing was changed; restore it from a copy.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this is not a Spindrift project.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot be opened. Check that its folder exists and may be written to.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the project cannot be used (%1). Nothing was changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Temporary storage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The deployment from %1 ends before it starts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The deployment from %1 starts before the one before it has ended.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The deployment from %1 needs an end, since its sensitivity changes steadily.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sensitivity of the deployment from %1 changes outside its dates.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is already rejected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It already counts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has no edits to revert.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has been accepted or rejected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No sample is flagged for repair.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no sample %1: the samples are numbered 0 to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too little of the measured record would be left. Reject it instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It gives no possible wave height. Cut or interpolate its faulty samples first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is an imported sea state, without samples.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its height is impossible.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The site has no edit number %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>summary of a spectrum or record that the site has</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Data from %1,%2 were added to the site %3, which lies at %4,%5.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>failed the check &quot;%1&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>time already present</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: the site already has a different record at %2, which is kept. If this file starts at another time, give that with --start.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 sea states that the site already had lie within 20 minutes of the new spectra or records, so those seas now count twice. Remove the earlier import and import its files again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left out, %1: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Passed over, no wave or wind data: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--column: no file has a column &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Files read: %1. Rows read: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Records added: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sea states added: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spectra added: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wind observations added: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing new was added.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Site</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is no such project.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A project needs a file name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the site is no longer in the project.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the record is no longer in the project.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the project was saved by a newer Spindrift (format %1; this one reads up to %2). Nothing was changed; install the newer version to open it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A site needs a name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project already has a site named &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A depth must be above zero.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no import %1. &apos;spindrift info&apos; lists them under the sources.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 % of the record is at fault, and Repair fills less than 10 %.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A and C are needed, and crests and troughs are both given as positive.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A + C is over 50 m. Heights are in metres.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>B cannot be more than A, nor D more than C.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give both B and D, or neither.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nz must be at least 5, unless the record is a calm.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The duration and Nz must give a period of 1 to 60 s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the project already holds data. Make the demo under a new name.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>

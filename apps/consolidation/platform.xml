<?xml version="1.0"?>
<!DOCTYPE platform SYSTEM "https://simgrid.org/simgrid.dtd">
<!-- Eight servers of four cores. Three pstates are for DVFS; the last, of speed 0, is for booting.
     Each has its watts as idle:epsilon:all. The figures are made up. -->
<platform version="4.1">
  <cluster id="rack" prefix="server-" suffix="" radical="0-7" core="4" speed="2Gf,1.5Gf,1Gf,0f" bw="1.25GBps" lat="50us">
    <prop id="wattage_per_state" value="95:110:220, 90:100:160, 85:90:120, 130:130:130"/>
    <prop id="wattage_off" value="8"/>
  </cluster>
</platform>

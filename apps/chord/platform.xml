<?xml version="1.0"?>
<!DOCTYPE platform SYSTEM "https://simgrid.org/simgrid.dtd">
<!-- A million peers, each on its own line to a core that never saturates. Only those that are used take memory. -->
<platform version="4.1">
  <cluster id="internet" prefix="peer-" suffix="" radical="0-999999" speed="1Gf" bw="100Mbps" lat="1ms"/>
</platform>

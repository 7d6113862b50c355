<?xml version="1.0"?>
<!DOCTYPE platform SYSTEM "https://simgrid.org/simgrid.dtd">
<!-- A flat cluster of 16 hosts, node-0 to node-15.
     Each has its own cable, one link each way, to a backbone that all messages share.
     Remove bb_bw and bb_lat for a switch that never saturates. -->
<platform version="4.1">
  <cluster id="cluster" prefix="node-" suffix="" radical="0-15" speed="1Gf"
           bw="125MBps" lat="50us" bb_bw="1.25GBps" bb_lat="10us"/>
</platform>

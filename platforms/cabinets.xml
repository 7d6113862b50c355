<?xml version="1.0"?>
<!DOCTYPE platform SYSTEM "https://simgrid.org/simgrid.dtd">
<!-- A cluster of unlike parts around one backbone: old-0 to old-7, new-0 to new-3, and a front end.
     A cabinet makes identical hosts with their cables; host_link wires one host by hand. -->
<platform version="4.1">
  <zone id="room" routing="Cluster">
    <cabinet id="old" prefix="old-" suffix="" radical="0-7" speed="2Gf" bw="125MBps" lat="50us"/>
    <cabinet id="new" prefix="new-" suffix="" radical="0-3" speed="20Gf" bw="1.25GBps" lat="5us"/>

    <host id="front" speed="5Gf" core="8"/>
    <link id="front-cable" bandwidth="1.25GBps" latency="5us" sharing_policy="SPLITDUPLEX"/>
    <host_link id="front" up="front-cable_UP" down="front-cable_DOWN"/>

    <backbone id="switch" bandwidth="5GBps" latency="2us"/>
  </zone>
</platform>

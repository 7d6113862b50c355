<?xml version="1.0"?>
<!DOCTYPE platform SYSTEM "https://simgrid.org/simgrid.dtd">
<!-- A fat tree of 16 hosts, node-0 to node-15, under 4 leaf switches and 2 core switches.
     topo_parameters is LEVELS;CHILDREN;PARENTS;CABLES, and each list goes from the lowest level up:
       2     levels of switches
       4,4   a leaf switch has 4 hosts, and a core switch 4 leaf switches
       1,2   a host has 1 leaf switch, and a leaf switch 2 core switches
       1,2   1 cable from a host to its switch, and 2 from a leaf switch to each core switch
     A leaf switch has as many cables up as down. End with 1,1 for a tree that is oversubscribed 2 to 1. -->
<platform version="4.1">
  <zone id="world" routing="Full">
    <cluster id="tree" topology="FAT_TREE" topo_parameters="2;4,4;1,2;1,2"
             prefix="node-" suffix="" radical="0-15" speed="10Gf" core="4"
             bw="1.25GBps" lat="1us" loopback_bw="10GBps" loopback_lat="0"/>
  </zone>
</platform>

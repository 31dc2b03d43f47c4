<window title="Book a table" border="normal">
  <vlayout spacing="12px">
    <label value="Name" for="name"/>
    <textbox id="name" constraint="no empty" hflex="1"/>
    <checkbox id="terrace" label="On the terrace"/>
    <button id="book" label="Book" iconSclass="z-icon-check"
            sclass="z-primary"/>
  </vlayout>
</window>

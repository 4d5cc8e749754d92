var Vs=Object.defineProperty;var Ys=Object.getOwnPropertyDescriptor;var ss=i=>{throw TypeError(i)};var p=(i,t,e,s)=>{for(var r=s>1?void 0:s?Ys(t,e):t,o=i.length-1,a;o>=0;o--)(a=i[o])&&(r=(s?a(t,e,r):a(r))||r);return s&&r&&Vs(t,e,r),r};var Mt=(i,t,e)=>t.has(i)||ss("Cannot "+e);var b=(i,t,e)=>(Mt(i,t,"read from private field"),e?e.call(i):t.get(i)),$=(i,t,e)=>t.has(i)?ss("Cannot add the same private member more than once"):t instanceof WeakSet?t.add(i):t.set(i,e),_=(i,t,e,s)=>(Mt(i,t,"write to private field"),s?s.call(i,e):t.set(i,e),e),Ji=(i,t,e)=>(Mt(i,t,"access private method"),e);var Xi=(i,t,e,s)=>({set _(r){_(i,t,r,e)},get _(){return b(i,t,s)}});var dt=globalThis,pt=dt.ShadowRoot&&(dt.ShadyCSS===void 0||dt.ShadyCSS.nativeShadow)&&"adoptedStyleSheets"in Document.prototype&&"replace"in CSSStyleSheet.prototype,Dt=Symbol(),is=new WeakMap,Ie=class{constructor(t,e,s){if(this._$cssResult$=!0,s!==Dt)throw Error("CSSResult is not constructable. Use `unsafeCSS` or `css` instead.");this.cssText=t,this.t=e}get styleSheet(){let t=this.o,e=this.t;if(pt&&t===void 0){let s=e!==void 0&&e.length===1;s&&(t=is.get(e)),t===void 0&&((this.o=t=new CSSStyleSheet).replaceSync(this.cssText),s&&is.set(e,t))}return t}toString(){return this.cssText}},rs=i=>new Ie(typeof i=="string"?i:i+"",void 0,Dt),w=(i,...t)=>{let e=i.length===1?i[0]:t.reduce((s,r,o)=>s+(a=>{if(a._$cssResult$===!0)return a.cssText;if(typeof a=="number")return a;throw Error("Value passed to 'css' function must be a 'css' function result: "+a+". Use 'unsafeCSS' to pass non-literal values, but take care to ensure page security.")})(r)+i[o+1],i[0]);return new Ie(e,i,Dt)},os=(i,t)=>{if(pt)i.adoptedStyleSheets=t.map(e=>e instanceof CSSStyleSheet?e:e.styleSheet);else for(let e of t){let s=document.createElement("style"),r=dt.litNonce;r!==void 0&&s.setAttribute("nonce",r),s.textContent=e.cssText,i.appendChild(s)}},Nt=pt?i=>i:i=>i instanceof CSSStyleSheet?(t=>{let e="";for(let s of t.cssRules)e+=s.cssText;return rs(e)})(i):i;var{is:Ks,defineProperty:Js,getOwnPropertyDescriptor:Xs,getOwnPropertyNames:Zs,getOwnPropertySymbols:Qs,getPrototypeOf:ei}=Object,ct=globalThis,as=ct.trustedTypes,ti=as?as.emptyScript:"",si=ct.reactiveElementPolyfillSupport,Fe=(i,t)=>i,Ue={toAttribute(i,t){switch(t){case Boolean:i=i?ti:null;break;case Object:case Array:i=i==null?i:JSON.stringify(i)}return i},fromAttribute(i,t){let e=i;switch(t){case Boolean:e=i!==null;break;case Number:e=i===null?null:Number(i);break;case Object:case Array:try{e=JSON.parse(i)}catch{e=null}}return e}},ht=(i,t)=>!Ks(i,t),ns={attribute:!0,type:String,converter:Ue,reflect:!1,useDefault:!1,hasChanged:ht};Symbol.metadata??=Symbol("metadata"),ct.litPropertyMetadata??=new WeakMap;var z=class extends HTMLElement{static addInitializer(t){this._$Ei(),(this.l??=[]).push(t)}static get observedAttributes(){return this.finalize(),this._$Eh&&[...this._$Eh.keys()]}static createProperty(t,e=ns){if(e.state&&(e.attribute=!1),this._$Ei(),this.prototype.hasOwnProperty(t)&&((e=Object.create(e)).wrapped=!0),this.elementProperties.set(t,e),!e.noAccessor){let s=Symbol(),r=this.getPropertyDescriptor(t,s,e);r!==void 0&&Js(this.prototype,t,r)}}static getPropertyDescriptor(t,e,s){let{get:r,set:o}=Xs(this.prototype,t)??{get(){return this[e]},set(a){this[e]=a}};return{get:r,set(a){let n=r?.call(this);o?.call(this,a),this.requestUpdate(t,n,s)},configurable:!0,enumerable:!0}}static getPropertyOptions(t){return this.elementProperties.get(t)??ns}static _$Ei(){if(this.hasOwnProperty(Fe("elementProperties")))return;let t=ei(this);t.finalize(),t.l!==void 0&&(this.l=[...t.l]),this.elementProperties=new Map(t.elementProperties)}static finalize(){if(this.hasOwnProperty(Fe("finalized")))return;if(this.finalized=!0,this._$Ei(),this.hasOwnProperty(Fe("properties"))){let e=this.properties,s=[...Zs(e),...Qs(e)];for(let r of s)this.createProperty(r,e[r])}let t=this[Symbol.metadata];if(t!==null){let e=litPropertyMetadata.get(t);if(e!==void 0)for(let[s,r]of e)this.elementProperties.set(s,r)}this._$Eh=new Map;for(let[e,s]of this.elementProperties){let r=this._$Eu(e,s);r!==void 0&&this._$Eh.set(r,e)}this.elementStyles=this.finalizeStyles(this.styles)}static finalizeStyles(t){let e=[];if(Array.isArray(t)){let s=new Set(t.flat(1/0).reverse());for(let r of s)e.unshift(Nt(r))}else t!==void 0&&e.push(Nt(t));return e}static _$Eu(t,e){let s=e.attribute;return s===!1?void 0:typeof s=="string"?s:typeof t=="string"?t.toLowerCase():void 0}constructor(){super(),this._$Ep=void 0,this.isUpdatePending=!1,this.hasUpdated=!1,this._$Em=null,this._$Ev()}_$Ev(){this._$ES=new Promise(t=>this.enableUpdating=t),this._$AL=new Map,this._$E_(),this.requestUpdate(),this.constructor.l?.forEach(t=>t(this))}addController(t){(this._$EO??=new Set).add(t),this.renderRoot!==void 0&&this.isConnected&&t.hostConnected?.()}removeController(t){this._$EO?.delete(t)}_$E_(){let t=new Map,e=this.constructor.elementProperties;for(let s of e.keys())this.hasOwnProperty(s)&&(t.set(s,this[s]),delete this[s]);t.size>0&&(this._$Ep=t)}createRenderRoot(){let t=this.shadowRoot??this.attachShadow(this.constructor.shadowRootOptions);return os(t,this.constructor.elementStyles),t}connectedCallback(){this.renderRoot??=this.createRenderRoot(),this.enableUpdating(!0),this._$EO?.forEach(t=>t.hostConnected?.())}enableUpdating(t){}disconnectedCallback(){this._$EO?.forEach(t=>t.hostDisconnected?.())}attributeChangedCallback(t,e,s){this._$AK(t,s)}_$ET(t,e){let s=this.constructor.elementProperties.get(t),r=this.constructor._$Eu(t,s);if(r!==void 0&&s.reflect===!0){let o=(s.converter?.toAttribute!==void 0?s.converter:Ue).toAttribute(e,s.type);this._$Em=t,o==null?this.removeAttribute(r):this.setAttribute(r,o),this._$Em=null}}_$AK(t,e){let s=this.constructor,r=s._$Eh.get(t);if(r!==void 0&&this._$Em!==r){let o=s.getPropertyOptions(r),a=typeof o.converter=="function"?{fromAttribute:o.converter}:o.converter?.fromAttribute!==void 0?o.converter:Ue;this._$Em=r;let n=a.fromAttribute(e,o.type);this[r]=n??this._$Ej?.get(r)??n,this._$Em=null}}requestUpdate(t,e,s,r=!1,o){if(t!==void 0){let a=this.constructor;if(r===!1&&(o=this[t]),s??=a.getPropertyOptions(t),!((s.hasChanged??ht)(o,e)||s.useDefault&&s.reflect&&o===this._$Ej?.get(t)&&!this.hasAttribute(a._$Eu(t,s))))return;this.C(t,e,s)}this.isUpdatePending===!1&&(this._$ES=this._$EP())}C(t,e,{useDefault:s,reflect:r,wrapped:o},a){s&&!(this._$Ej??=new Map).has(t)&&(this._$Ej.set(t,a??e??this[t]),o!==!0||a!==void 0)||(this._$AL.has(t)||(this.hasUpdated||s||(e=void 0),this._$AL.set(t,e)),r===!0&&this._$Em!==t&&(this._$Eq??=new Set).add(t))}async _$EP(){this.isUpdatePending=!0;try{await this._$ES}catch(e){Promise.reject(e)}let t=this.scheduleUpdate();return t!=null&&await t,!this.isUpdatePending}scheduleUpdate(){return this.performUpdate()}performUpdate(){if(!this.isUpdatePending)return;if(!this.hasUpdated){if(this.renderRoot??=this.createRenderRoot(),this._$Ep){for(let[r,o]of this._$Ep)this[r]=o;this._$Ep=void 0}let s=this.constructor.elementProperties;if(s.size>0)for(let[r,o]of s){let{wrapped:a}=o,n=this[r];a!==!0||this._$AL.has(r)||n===void 0||this.C(r,void 0,o,n)}}let t=!1,e=this._$AL;try{t=this.shouldUpdate(e),t?(this.willUpdate(e),this._$EO?.forEach(s=>s.hostUpdate?.()),this.update(e)):this._$EM()}catch(s){throw t=!1,this._$EM(),s}t&&this._$AE(e)}willUpdate(t){}_$AE(t){this._$EO?.forEach(e=>e.hostUpdated?.()),this.hasUpdated||(this.hasUpdated=!0,this.firstUpdated(t)),this.updated(t)}_$EM(){this._$AL=new Map,this.isUpdatePending=!1}get updateComplete(){return this.getUpdateComplete()}getUpdateComplete(){return this._$ES}shouldUpdate(t){return!0}update(t){this._$Eq&&=this._$Eq.forEach(e=>this._$ET(e,this[e])),this._$EM()}updated(t){}firstUpdated(t){}};z.elementStyles=[],z.shadowRootOptions={mode:"open"},z[Fe("elementProperties")]=new Map,z[Fe("finalized")]=new Map,si?.({ReactiveElement:z}),(ct.reactiveElementVersions??=[]).push("2.1.2");var It=globalThis,ls=i=>i,ut=It.trustedTypes,ds=ut?ut.createPolicy("lit-html",{createHTML:i=>i}):void 0,Ft="$lit$",G=`lit$${Math.random().toFixed(9).slice(2)}$`,Ut="?"+G,ii=`<${Ut}>`,ue=document,We=()=>ue.createComment(""),qe=i=>i===null||typeof i!="object"&&typeof i!="function",Ht=Array.isArray,ms=i=>Ht(i)||typeof i?.[Symbol.iterator]=="function",Bt=`[ 	
\f\r]`,He=/<(?:(!--|\/[^a-zA-Z])|(\/?[a-zA-Z][^>\s]*)|(\/?$))/g,ps=/-->/g,cs=/>/g,ce=RegExp(`>|${Bt}(?:([^\\s"'>=/]+)(${Bt}*=${Bt}*(?:[^ 	
\f\r"'\`<>=]|("|')|))|$)`,"g"),hs=/'/g,us=/"/g,gs=/^(?:script|style|textarea|title)$/i,Wt=i=>(t,...e)=>({_$litType$:i,strings:t,values:e}),c=Wt(1),ir=Wt(2),rr=Wt(3),T=Symbol.for("lit-noChange"),g=Symbol.for("lit-nothing"),fs=new WeakMap,he=ue.createTreeWalker(ue,129);function bs(i,t){if(!Ht(i)||!i.hasOwnProperty("raw"))throw Error("invalid template strings array");return ds!==void 0?ds.createHTML(t):t}var ys=(i,t)=>{let e=i.length-1,s=[],r,o=t===2?"<svg>":t===3?"<math>":"",a=He;for(let n=0;n<e;n++){let l=i[n],m,u,d=-1,f=0;for(;f<l.length&&(a.lastIndex=f,u=a.exec(l),u!==null);)f=a.lastIndex,a===He?u[1]==="!--"?a=ps:u[1]!==void 0?a=cs:u[2]!==void 0?(gs.test(u[2])&&(r=RegExp("</"+u[2],"g")),a=ce):u[3]!==void 0&&(a=ce):a===ce?u[0]===">"?(a=r??He,d=-1):u[1]===void 0?d=-2:(d=a.lastIndex-u[2].length,m=u[1],a=u[3]===void 0?ce:u[3]==='"'?us:hs):a===us||a===hs?a=ce:a===ps||a===cs?a=He:(a=ce,r=void 0);let y=a===ce&&i[n+1].startsWith("/>")?" ":"";o+=a===He?l+ii:d>=0?(s.push(m),l.slice(0,d)+Ft+l.slice(d)+G+y):l+G+(d===-2?n:y)}return[bs(i,o+(i[e]||"<?>")+(t===2?"</svg>":t===3?"</math>":"")),s]},je=class i{constructor({strings:t,_$litType$:e},s){let r;this.parts=[];let o=0,a=0,n=t.length-1,l=this.parts,[m,u]=ys(t,e);if(this.el=i.createElement(m,s),he.currentNode=this.el.content,e===2||e===3){let d=this.el.content.firstChild;d.replaceWith(...d.childNodes)}for(;(r=he.nextNode())!==null&&l.length<n;){if(r.nodeType===1){if(r.hasAttributes())for(let d of r.getAttributeNames())if(d.endsWith(Ft)){let f=u[a++],y=r.getAttribute(d).split(G),k=/([.?@])?(.*)/.exec(f);l.push({type:1,index:o,name:k[2],strings:y,ctor:k[1]==="."?mt:k[1]==="?"?gt:k[1]==="@"?bt:me}),r.removeAttribute(d)}else d.startsWith(G)&&(l.push({type:6,index:o}),r.removeAttribute(d));if(gs.test(r.tagName)){let d=r.textContent.split(G),f=d.length-1;if(f>0){r.textContent=ut?ut.emptyScript:"";for(let y=0;y<f;y++)r.append(d[y],We()),he.nextNode(),l.push({type:2,index:++o});r.append(d[f],We())}}}else if(r.nodeType===8)if(r.data===Ut)l.push({type:2,index:o});else{let d=-1;for(;(d=r.data.indexOf(G,d+1))!==-1;)l.push({type:7,index:o}),d+=G.length-1}o++}}static createElement(t,e){let s=ue.createElement("template");return s.innerHTML=t,s}};function fe(i,t,e=i,s){if(t===T)return t;let r=s!==void 0?e._$Co?.[s]:e._$Cl,o=qe(t)?void 0:t._$litDirective$;return r?.constructor!==o&&(r?._$AO?.(!1),o===void 0?r=void 0:(r=new o(i),r._$AT(i,e,s)),s!==void 0?(e._$Co??=[])[s]=r:e._$Cl=r),r!==void 0&&(t=fe(i,r._$AS(i,t.values),r,s)),t}var ft=class{constructor(t,e){this._$AV=[],this._$AN=void 0,this._$AD=t,this._$AM=e}get parentNode(){return this._$AM.parentNode}get _$AU(){return this._$AM._$AU}u(t){let{el:{content:e},parts:s}=this._$AD,r=(t?.creationScope??ue).importNode(e,!0);he.currentNode=r;let o=he.nextNode(),a=0,n=0,l=s[0];for(;l!==void 0;){if(a===l.index){let m;l.type===2?m=new xe(o,o.nextSibling,this,t):l.type===1?m=new l.ctor(o,l.name,l.strings,this,t):l.type===6&&(m=new yt(o,this,t)),this._$AV.push(m),l=s[++n]}a!==l?.index&&(o=he.nextNode(),a++)}return he.currentNode=ue,r}p(t){let e=0;for(let s of this._$AV)s!==void 0&&(s.strings!==void 0?(s._$AI(t,s,e),e+=s.strings.length-2):s._$AI(t[e])),e++}},xe=class i{get _$AU(){return this._$AM?._$AU??this._$Cv}constructor(t,e,s,r){this.type=2,this._$AH=g,this._$AN=void 0,this._$AA=t,this._$AB=e,this._$AM=s,this.options=r,this._$Cv=r?.isConnected??!0}get parentNode(){let t=this._$AA.parentNode,e=this._$AM;return e!==void 0&&t?.nodeType===11&&(t=e.parentNode),t}get startNode(){return this._$AA}get endNode(){return this._$AB}_$AI(t,e=this){t=fe(this,t,e),qe(t)?t===g||t==null||t===""?(this._$AH!==g&&this._$AR(),this._$AH=g):t!==this._$AH&&t!==T&&this._(t):t._$litType$!==void 0?this.$(t):t.nodeType!==void 0?this.T(t):ms(t)?this.k(t):this._(t)}O(t){return this._$AA.parentNode.insertBefore(t,this._$AB)}T(t){this._$AH!==t&&(this._$AR(),this._$AH=this.O(t))}_(t){this._$AH!==g&&qe(this._$AH)?this._$AA.nextSibling.data=t:this.T(ue.createTextNode(t)),this._$AH=t}$(t){let{values:e,_$litType$:s}=t,r=typeof s=="number"?this._$AC(t):(s.el===void 0&&(s.el=je.createElement(bs(s.h,s.h[0]),this.options)),s);if(this._$AH?._$AD===r)this._$AH.p(e);else{let o=new ft(r,this),a=o.u(this.options);o.p(e),this.T(a),this._$AH=o}}_$AC(t){let e=fs.get(t.strings);return e===void 0&&fs.set(t.strings,e=new je(t)),e}k(t){Ht(this._$AH)||(this._$AH=[],this._$AR());let e=this._$AH,s,r=0;for(let o of t)r===e.length?e.push(s=new i(this.O(We()),this.O(We()),this,this.options)):s=e[r],s._$AI(o),r++;r<e.length&&(this._$AR(s&&s._$AB.nextSibling,r),e.length=r)}_$AR(t=this._$AA.nextSibling,e){for(this._$AP?.(!1,!0,e);t!==this._$AB;){let s=ls(t).nextSibling;ls(t).remove(),t=s}}setConnected(t){this._$AM===void 0&&(this._$Cv=t,this._$AP?.(t))}},me=class{get tagName(){return this.element.tagName}get _$AU(){return this._$AM._$AU}constructor(t,e,s,r,o){this.type=1,this._$AH=g,this._$AN=void 0,this.element=t,this.name=e,this._$AM=r,this.options=o,s.length>2||s[0]!==""||s[1]!==""?(this._$AH=Array(s.length-1).fill(new String),this.strings=s):this._$AH=g}_$AI(t,e=this,s,r){let o=this.strings,a=!1;if(o===void 0)t=fe(this,t,e,0),a=!qe(t)||t!==this._$AH&&t!==T,a&&(this._$AH=t);else{let n=t,l,m;for(t=o[0],l=0;l<o.length-1;l++)m=fe(this,n[s+l],e,l),m===T&&(m=this._$AH[l]),a||=!qe(m)||m!==this._$AH[l],m===g?t=g:t!==g&&(t+=(m??"")+o[l+1]),this._$AH[l]=m}a&&!r&&this.j(t)}j(t){t===g?this.element.removeAttribute(this.name):this.element.setAttribute(this.name,t??"")}},mt=class extends me{constructor(){super(...arguments),this.type=3}j(t){this.element[this.name]=t===g?void 0:t}},gt=class extends me{constructor(){super(...arguments),this.type=4}j(t){this.element.toggleAttribute(this.name,!!t&&t!==g)}},bt=class extends me{constructor(t,e,s,r,o){super(t,e,s,r,o),this.type=5}_$AI(t,e=this){if((t=fe(this,t,e,0)??g)===T)return;let s=this._$AH,r=t===g&&s!==g||t.capture!==s.capture||t.once!==s.once||t.passive!==s.passive,o=t!==g&&(s===g||r);r&&this.element.removeEventListener(this.name,this,s),o&&this.element.addEventListener(this.name,this,t),this._$AH=t}handleEvent(t){typeof this._$AH=="function"?this._$AH.call(this.options?.host??this.element,t):this._$AH.handleEvent(t)}},yt=class{constructor(t,e,s){this.element=t,this.type=6,this._$AN=void 0,this._$AM=e,this.options=s}get _$AU(){return this._$AM._$AU}_$AI(t){fe(this,t)}},vs={M:Ft,P:G,A:Ut,C:1,L:ys,R:ft,D:ms,V:fe,I:xe,H:me,N:gt,U:bt,B:mt,F:yt},ri=It.litHtmlPolyfillSupport;ri?.(je,xe),(It.litHtmlVersions??=[]).push("3.3.3");var ws=(i,t,e)=>{let s=e?.renderBefore??t,r=s._$litPart$;if(r===void 0){let o=e?.renderBefore??null;s._$litPart$=r=new xe(t.insertBefore(We(),o),o,void 0,e??{})}return r._$AI(i),r};var qt=globalThis,P=class extends z{constructor(){super(...arguments),this.renderOptions={host:this},this._$Do=void 0}createRenderRoot(){let t=super.createRenderRoot();return this.renderOptions.renderBefore??=t.firstChild,t}update(t){let e=this.render();this.hasUpdated||(this.renderOptions.isConnected=this.isConnected),super.update(t),this._$Do=ws(e,this.renderRoot,this.renderOptions)}connectedCallback(){super.connectedCallback(),this._$Do?.setConnected(!0)}disconnectedCallback(){super.disconnectedCallback(),this._$Do?.setConnected(!1)}render(){return T}};P._$litElement$=!0,P.finalized=!0,qt.litElementHydrateSupport?.({LitElement:P});var oi=qt.litElementPolyfillSupport;oi?.({LitElement:P});(qt.litElementVersions??=[]).push("4.2.2");var x=i=>(t,e)=>{e!==void 0?e.addInitializer(()=>{customElements.define(i,t)}):customElements.define(i,t)};var ai={attribute:!0,type:String,converter:Ue,reflect:!1,hasChanged:ht},ni=(i=ai,t,e)=>{let{kind:s,metadata:r}=e,o=globalThis.litPropertyMetadata.get(r);if(o===void 0&&globalThis.litPropertyMetadata.set(r,o=new Map),s==="setter"&&((i=Object.create(i)).wrapped=!0),o.set(e.name,i),s==="accessor"){let{name:a}=e;return{set(n){let l=t.get.call(this);t.set.call(this,n),this.requestUpdate(a,l,i,!0,n)},init(n){return n!==void 0&&this.C(a,void 0,i,n),n}}}if(s==="setter"){let{name:a}=e;return function(n){let l=this[a];t.call(this,n),this.requestUpdate(a,l,i,!0,n)}}throw Error("Unsupported decorator location: "+s)};function v(i){return(t,e)=>typeof e=="object"?ni(i,t,e):((s,r,o)=>{let a=r.hasOwnProperty(o);return r.constructor.createProperty(o,s),a?Object.getOwnPropertyDescriptor(r,o):void 0})(i,t,e)}function A(i){return v({...i,state:!0,attribute:!1})}var ee=(i,t,e)=>(e.configurable=!0,e.enumerable=!0,Reflect.decorate&&typeof t!="object"&&Object.defineProperty(i,t,e),e);function V(i,t){return(e,s,r)=>{let o=a=>a.renderRoot?.querySelector(i)??null;if(t){let{get:a,set:n}=typeof s=="object"?e:r??(()=>{let l=Symbol();return{get(){return this[l]},set(m){this[l]=m}}})();return ee(e,s,{get(){let l=a.call(this);return l===void 0&&(l=o(this),(l!==null||this.hasUpdated)&&n.call(this,l)),l}})}return ee(e,s,{get(){return o(this)}})}}var li;function Tr(i){return(t,e)=>ee(t,e,{get(){return(this.renderRoot??(li??=document.createDocumentFragment())).querySelectorAll(i)}})}var Y={ATTRIBUTE:1,CHILD:2,PROPERTY:3,BOOLEAN_ATTRIBUTE:4,EVENT:5,ELEMENT:6},te=i=>(...t)=>({_$litDirective$:i,values:t}),F=class{constructor(t){}get _$AU(){return this._$AM._$AU}_$AT(t,e,s){this._$Ct=t,this._$AM=e,this._$Ci=s}_$AS(t,e){return this.update(t,e)}update(t,e){return this.render(...e)}};var{I:di}=vs,_s=i=>i;var $s=i=>i.strings===void 0,xs=()=>document.createComment(""),$e=(i,t,e)=>{let s=i._$AA.parentNode,r=t===void 0?i._$AB:t._$AA;if(e===void 0){let o=s.insertBefore(xs(),r),a=s.insertBefore(xs(),r);e=new di(o,a,i,i.options)}else{let o=e._$AB.nextSibling,a=e._$AM,n=a!==i;if(n){let l;e._$AQ?.(i),e._$AM=i,e._$AP!==void 0&&(l=i._$AU)!==a._$AU&&e._$AP(l)}if(o!==r||n){let l=e._$AA;for(;l!==o;){let m=_s(l).nextSibling;_s(s).insertBefore(l,r),l=m}}}return e},se=(i,t,e=i)=>(i._$AI(t,e),i),pi={},ke=(i,t=pi)=>i._$AH=t,ks=i=>i._$AH,vt=i=>{i._$AR(),i._$AA.remove()};var wt=te(class extends F{constructor(){super(...arguments),this.key=g}render(i,t){return this.key=i,t}update(i,[t,e]){return t!==this.key&&(ke(i),this.key=t),e}});var _t={"alerts.heading":"On the lights now","alerts.empty":"Nothing covers your lights. Automations can show alerts, progress bars and status pixels over a light. When one ends, the light is as it was.","alerts.clear_all":"Clear all","alerts.left":"{time} left","alerts.until_cleared":"until cleared","alerts.until_sender_stops":"until its sender stops","alerts.id":"ID: {id}","alerts.quoted":"“{text}”","alerts.kelvin":"{kelvin} K","alerts.pixel_count.one":"{count} pixel","alerts.pixel_count.other":"{count} pixels","alerts.try_heading":"Try an alert","alerts.try_text":"An alert covers a light for a while, even if it is off. Automations do this with the action pixelbridge.alert.","alerts.color":"Colour","alerts.effect":"Effect","alerts.plain":"Plain colour","alerts.text":"Text","alerts.seconds":"Seconds","alerts.show_on":"Show on {light}","backup.save":"Back up","backup.save_text":"One file holds all that this bridge stores: strips, segments, maps, looks, playlists, palettes, pictures, settings and energy totals. It holds no password.","backup.download":"Download backup","backup.saved":"Downloaded as {name}.","backup.restore":"Restore","backup.restore_text":"Put a backup on this bridge, or on a new Pi. You first see what it holds.","backup.choose":"Choose a backup","backup.not_a_backup":"{name} is not a Pixelbridge backup, or is damaged.","backup.ask":"Restore this backup?","backup.made":"From {name}, {when}","backup.now":"Now","backup.after":"Afterwards","backup.replaces":"It replaces all that this bridge stores now.","backup.restored":"The backup is restored.","backup.kind.strips":"Strips","backup.kind.segments":"Segments","backup.kind.maps":"Maps","backup.kind.looks":"Looks","backup.kind.playlists":"Playlists","backup.kind.palettes":"Palettes","backup.kind.pictures":"Pictures","card.description":"An LED strip or matrix, live, with its segments, effects, looks and playlists.","card.no_entity":"Choose a Pixelbridge light as the entity.","card.option.entity":"Strip or segment","card.option.name":"Name","card.option.show_segments":"Show segments","card.option.show_controls":"Show brightness and colour","card.option.show_effects":"Show effects","card.option.show_looks":"Show looks","card.option.show_playlists":"Show playlists","card.all":"All","card.edit_segments":"Edit segments","card.open_panel":"Open the Pixelbridge panel","card.layers":"Layers: {names}","card.remove":"Remove","card.remove_layers":"Remove layers","card.looks":"Looks","card.playlists":"Playlists","card.start":"Start {name}","card.stop":"Stop {name}","card.not_ours":"{entity} is missing, disabled, or not a Pixelbridge light.","card.waiting":"Waiting for Home Assistant to load the bridge of {entity}.","card.disabled":"To control {name} here, enable its entity.","color_field.pick":"Pick a colour","color_field.hex":"Colour (hex)","color_field.format":"For example #ff8000","common.bridge":"Bridge","common.light":"Light","common.name":"Name","common.save":"Save","common.cancel":"Cancel","common.delete":"Delete","common.delete_named":"Delete {name}?","common.cannot_undo":"This cannot be undone.","common.loading":"Loading…","common.mixed":"Mixed","common.percent":"{value}%","common.connection_lost":"The connection was lost.","common.bridge_too_old":"This needs a newer bridge. Update Pixelbridge on the Pi.","common.too_large":"That is too large to send.","controls.unavailable":"Unavailable","controls.off":"Off","controls.streaming":"Streaming {protocol}","controls.live_view":"Live view of {name}","controls.brightness":"Brightness","controls.color":"Colour","controls.another_color":"Another colour","controls.swatch.warm_white":"Warm white","controls.swatch.daylight":"Daylight","controls.swatch.red":"Red","controls.swatch.orange":"Orange","controls.swatch.green":"Green","controls.swatch.blue":"Blue","controls.swatch.purple":"Purple","controls.temperature":"Temperature","controls.warm":"Warm","controls.cold":"Cold","controls.previous_light":"Previous light","controls.next_light":"Next light","effect_families.3D":"3D","effect_families.Alert":"Alert","effect_families.Ambient":"Ambient","effect_families.Chase":"Chase","effect_families.Flow":"Flow","effect_families.Holiday":"Holiday","effect_families.Looks":"Looks","effect_families.Matrix":"Matrix","effect_families.Music":"Music","effect_families.Nature":"Nature","effect_families.Physics":"Physics","effect_families.Reveal":"Reveal","effect_families.Simulation":"Simulation","effect_families.Sparkle":"Sparkle","effect_families.Still":"Still","effect_labels.Action":"Action","effect_labels.Activity":"Activity","effect_labels.Afterglow":"Afterglow","effect_labels.Background":"Background","effect_labels.Balls":"Balls","effect_labels.Bands":"Bands","effect_labels.Bars":"Bars","effect_labels.Bat size":"Bat size","effect_labels.Beads":"Beads","effect_labels.Beam width":"Beam width","effect_labels.Beams":"Beams","effect_labels.Bees":"Bees","effect_labels.Birds":"Birds","effect_labels.Blast":"Blast","effect_labels.Blob size":"Blob size","effect_labels.Blobs":"Blobs","effect_labels.Block size":"Block size","effect_labels.Blocks":"Blocks","effect_labels.Bright part":"Bright part","effect_labels.Bulb spacing":"Bulb spacing","effect_labels.Bulbs":"Bulbs","effect_labels.Carriages":"Carriages","effect_labels.Cars":"Cars","effect_labels.Cell size":"Cell size","effect_labels.Check size":"Check size","effect_labels.Coils":"Coils","effect_labels.Color":"Colour","effect_labels.Color drift":"Colour drift","effect_labels.Contrast":"Contrast","effect_labels.Cover":"Cover","effect_labels.Crests":"Crests","effect_labels.Crumbs":"Crumbs","effect_labels.Curl":"Curl","effect_labels.Density":"Density","effect_labels.Depth":"Depth","effect_labels.Detail":"Detail","effect_labels.Draught":"Draught","effect_labels.Drops":"Drops","effect_labels.Drought":"Drought","effect_labels.Duration":"Duration","effect_labels.Eye size":"Eye size","effect_labels.Eyes":"Eyes","effect_labels.Flakes":"Flakes","effect_labels.Flame height":"Flame height","effect_labels.Flash length":"Flash length","effect_labels.Flashes":"Flashes","effect_labels.Flies":"Flies","effect_labels.Flow":"Flow","effect_labels.Flowers":"Flowers","effect_labels.Folds":"Folds","effect_labels.Format":"Format","effect_labels.Frequency":"Frequency","effect_labels.Gap":"Gap","effect_labels.Gleam":"Gleam","effect_labels.Gleam width":"Gleam width","effect_labels.Glints":"Glints","effect_labels.Harmonics":"Harmonics","effect_labels.Hearts":"Hearts","effect_labels.Heat":"Heat","effect_labels.Hold":"Hold","effect_labels.Kernels":"Kernels","effect_labels.Lamps":"Lamps","effect_labels.Lava":"Lava","effect_labels.Length":"Length","effect_labels.Lens size":"Lens size","effect_labels.Level":"Level","effect_labels.Lights":"Lights","effect_labels.Linger":"Linger","effect_labels.Lit and unlit pixels":"Lit and unlit pixels","effect_labels.Load":"Load","effect_labels.Loops":"Loops","effect_labels.Loudness":"Loudness","effect_labels.Meteors":"Meteors","effect_labels.Moons":"Moons","effect_labels.Palette":"Palette","effect_labels.Panes":"Panes","effect_labels.Patches":"Patches","effect_labels.Pendulums":"Pendulums","effect_labels.Percentage":"Percentage","effect_labels.Petals":"Petals","effect_labels.Picture":"Picture","effect_labels.Pull":"Pull","effect_labels.Pupils":"Pupils","effect_labels.Raindrops":"Raindrops","effect_labels.Ray length":"Ray length","effect_labels.Reach":"Reach","effect_labels.Repeats":"Repeats","effect_labels.Ring time":"Ring time","effect_labels.Rings":"Rings","effect_labels.Rockets":"Rockets","effect_labels.Run length":"Run length","effect_labels.Second color":"Second colour","effect_labels.Seconds shown":"Seconds shown","effect_labels.Shells":"Shells","effect_labels.Shimmer":"Shimmer","effect_labels.Ships":"Ships","effect_labels.Shower":"Shower","effect_labels.Signals":"Signals","effect_labels.Size":"Size","effect_labels.Slices":"Slices","effect_labels.Softness":"Softness","effect_labels.Sparkle":"Sparkle","effect_labels.Sparks":"Sparks","effect_labels.Speed":"Speed","effect_labels.Spots":"Spots","effect_labels.Spread":"Spread","effect_labels.Springs":"Springs","effect_labels.Squares":"Squares","effect_labels.Stage lights":"Stage lights","effect_labels.Stars":"Stars","effect_labels.Steps":"Steps","effect_labels.Strength":"Strength","effect_labels.Stride":"Stride","effect_labels.Strikes":"Strikes","effect_labels.Stripe width":"Stripe width","effect_labels.Stroke length":"Stroke length","effect_labels.Swarm":"Swarm","effect_labels.Sweep":"Sweep","effect_labels.Swell":"Swell","effect_labels.Swing":"Swing","effect_labels.Tail length":"Tail length","effect_labels.Text":"Text","effect_labels.Thickness":"Thickness","effect_labels.Third color":"Third colour","effect_labels.Tide":"Tide","effect_labels.Tiles":"Tiles","effect_labels.Time on":"Time on","effect_labels.Trail":"Trail","effect_labels.Trail length":"Trail length","effect_labels.Turns":"Turns","effect_labels.Twist":"Twist","effect_labels.Twists":"Twists","effect_labels.Veins":"Veins","effect_labels.Water":"Water","effect_labels.Wave length":"Wave length","effect_labels.Waves":"Waves","effect_labels.Width":"Width","effect_labels.Wind":"Wind","effect_labels.Zoom":"Zoom","effects.effects":"Effects","effects.none":"No effect","effects.search":"Search effects","effects.family":"Kind of effect","effects.all":"All","effects.favourites":"Favourites","effects.none_found":"No effect matches.","effects.flashes":"Flashes","effects.search_palettes":"Search palettes","effects.no_palette_found":"No palette matches.","effects.control.speed":"Speed","effects.control.intensity":"Intensity","effects.follow_music":"Follow music","effects.music.off":"Off","effects.music.pace":"Pace","effects.music.brightness":"Brightness","effects.music.both":"Pace and brightness","effects.no_pictures":"There is none yet. Add one with the action Save picture.","effects.in_seconds":"{label} (seconds)","effects.own_duration":"Default","effects.reset":"Reset","effects.brightness_and_color":"Brightness and colour","effects.done":"Done","effects.choose_favourites":"Choose favourites","effects.marking":"Press an effect or a look to add it to the favourites, or to take it out. The light does not change.","effects.only_favourites.one":"Elsewhere in Home Assistant, {name} offers only its {count} favourite. This page shows all effects.","effects.only_favourites.other":"Elsewhere in Home Assistant, {name} offers only its {count} favourites. This page shows all effects.","effects.no_favourites":"Once {name} has favourites, it offers only those elsewhere in Home Assistant.","effects.clear_favourites":"Remove all favourites","effects.favourite":"Favourite","effects.reverse":"Reverse","filming.title":"Make a map with a phone","filming.step_start":"Start the sequence, in which each pixel blinks its own code. It ends after three minutes.","filming.flashes":"The light flashes, with almost three changes a second.","filming.start":"Start the sequence","filming.stop":"Stop the sequence","filming.brightness":"Brightness","filming.brightness_hint":"Lower it if the pixels run together on the phone's screen.","filming.step_film":"Film the whole light from the front for {seconds} seconds or more, starting at any moment. Rest the phone on something if you can.","filming.step_choose":"Choose the video. It is read in this browser, and is sent nowhere.","filming.choose":"Choose the video","filming.searching":"Finding the pixels…","filming.found":"Found {found} of {pixels} pixels.","filming.guessed.one":"The place of {count} more is guessed from its neighbours, and shown as an orange ring.","filming.guessed.other":"The places of {count} more are guessed from their neighbours, and shown as orange rings.","filming.again":"Try again","filming.save":"Save the map","filming.bad.unreadable":"This browser cannot play that file. Open this page on the phone that filmed it, or set its camera to the most compatible format (H.264).","filming.bad.too_short":"That video is too short. Film for {seconds} seconds or more.","filming.bad.no_sequence":"This light's sequence was not found in that video. Film it at normal speed while the sequence runs. Go closer, hold still, or try another brightness.","filming.few":"That is a lot of guesses. If more of the light was in sight, film it again: closer, steadier or dimmer.","layers.heading":"Layers","layers.none_yet":"A layer is an effect or a plain colour that lies above what the light shows, such as sparkles over warm white.","layers.add_effect":"Add an effect","layers.add_color":"Add a colour","layers.add":"Add","layers.choose_first":"Choose an effect first.","layers.full":"A light can have {most} layers. Remove one to add another.","layers.plain":"Plain colour","layers.base":"Beneath the layers: {name}","layers.remove":"Remove {name}","layers.removed":"{name} was removed.","layers.undo":"Undo","layers.is_off":"{light} is off, or its layers leave it dark.","layers.turn_on":"Turn on","layers.disputed":"The parts of {light} have different layers. Choose a segment to edit its own, or remove them all to start afresh.","layers.segments":"Segments with layers","layers.clear":"Remove all layers","layers.across":"This layer lies across all of {strip}. Here you change it only on {light}.","layers.blend":"Blend","layers.level.opacity":"Opacity","layers.level.brightness":"Brightness","layers.reverse":"Run the other way","layers.blend_name.normal":"Normal","layers.blend_name.over":"Over","layers.blend_name.add":"Add","layers.blend_name.multiply":"Multiply","layers.blend_name.screen":"Screen","layers.blend_name.lighten":"Lighten","layers.blend_name.darken":"Darken","layers.blend_name.subtract":"Subtract","layers.blend_name.difference":"Difference","layers.blend_name.mask":"Mask","layers.blend_hint.normal":"Covers what is below, even where the layer is black.","layers.blend_hint.over":"Covers only where the layer is lit. Good for text and comets.","layers.blend_hint.add":"Adds its light to what is below. Good for sparks.","layers.blend_hint.multiply":"Tints what is below with its colour.","layers.blend_hint.screen":"Adds its light gently. Good for glows.","layers.blend_hint.lighten":"Shows the brighter of the two.","layers.blend_hint.darken":"Shows the darker of the two.","layers.blend_hint.subtract":"Takes its light away from what is below. Good for shadows.","layers.blend_hint.difference":"Shows how far the two are apart.","layers.blend_hint.mask":"Lets what is below show only where the layer is lit.","layers.area.heading":"Part of the light","layers.area.hint":"Give pixels, counted from 0, or a share such as 25%. The light has {width}.","layers.area.hint_rows":"Give columns and rows, counted from 0, or a share such as 25%. The light is {width} × {height}.","layers.area.format":"A whole number, or a share such as 25%","layers.area.start":"Start","layers.area.length":"Length","layers.area.left":"Left","layers.area.width":"Width","layers.area.top":"Top","layers.area.height":"Height","layers.area.rest":"To the end","layers.area.grouping":"Pixels in a group","layers.area.spacing":"Gap between groups","layers.area.offset":"Offset","layers.area.mirror":"Mirror at the middle","layers.area.mirror_y":"Mirror top and bottom","layers.area.flip_x":"Swap the ends","layers.area.flip_y":"Upside down","layers.area.transpose":"Swap rows and columns","layout.segments":"Segments","layout.no_segments":"A segment is a part of a strip that is a light of its own. This strip has none yet.","layout.split":"Split into equal parts","layout.do_split":"Split","layout.parts":"Number of parts","layout.split_hint":"Pixels {first} to {last} become the segments {name} 1, {name} 2 and so on.","layout.option.reverse":"Reverse","layout.option.reverse_hint":"Effects run from the far end.","layout.option.mirror":"Mirror","layout.option.mirror_hint":"The second half mirrors the first.","layout.option.grouping":"Grouping","layout.option.spacing":"Spacing","layout.option.offset":"Offset","layout.option.numbers_hint":"Grouping makes so many pixels act as one. Spacing leaves so many dark after each group. Offset shifts the picture along.","layout.ranges":"Ranges","layout.edit_ranges":"Edit ranges","layout.ranges_hint":"A range is a run of pixels. The segment joins its ranges end to end, in this order.","layout.range":"Range {number}","layout.range_of":"{strip}: {first} to {last}","layout.add_range":"Add range","layout.remove_range":"Remove range","layout.range_wrong":"A range cannot end before its first pixel. To turn it round, switch on Backwards.","layout.strip":"Strip","layout.backwards":"Backwards","layout.shape_of":"Shape of {name}","layout.is.line":"Effects treat it as a straight line. If it is folded, wound or bent, say how, and they follow its real shape.","layout.is.matrix":"A matrix of {width} × {height} pixels.","layout.is.panels":"A wall of panels, {width} × {height} pixels in all.","layout.is.ledmap":"A ledmap of {width} × {height} places.","layout.is.points":"A map gives each pixel its place.","layout.is.rings":"Its pixels lie in rings.","layout.is.cone":"Its pixels lie on a cone, as on a tree.","layout.from_config":"That is set in the bridge's config file. A shape that you give it here takes its place.","layout.give_shape":"Give it a shape","layout.change_shape":"Change its shape","layout.shape.matrix":"Matrix","layout.shape.panels":"Panels","layout.shape.rings":"Rings","layout.shape.cone":"Cone","layout.shape.file":"From a file","layout.shape.film":"Film it","layout.choices_hint":"For any other shape, film it with a phone. A file is a CSV table with x, y and perhaps z for each pixel, or a ledmap from WLED.","layout.drawing":"The pixels along their wire. The first has a white ring.","layout.pixel":"Pixel to move","layout.move_pixel":"Move pixel {pixel}","layout.how_to_move":"Pixel 0 has a white ring. To move a pixel, pick it, then drag it or use the arrow keys.","layout.seen":"Seen from","layout.side.front":"The front","layout.side.side":"The side","layout.discard":"Discard","layout.download":"Download CSV","layout.remove":"Remove","layout.remove_shape":"Remove the shape of {name}?","layout.each_panel":"Each panel","layout.the_wall":"The wall","layout.misfit":"That makes {needed} pixels, but this light has {pixels}.","layout.grid.width":"Width","layout.grid.height":"Height","layout.grid.start":"First pixel","layout.grid.rotation":"Turn the picture","layout.grid.vertical":"Wired in columns","layout.grid.serpentine":"Zigzags back and forth","layout.grid.across":"Panels across","layout.grid.down":"Panels down","layout.grid.chain_start":"First panel","layout.grid.chain_vertical":"Chained in columns","layout.grid.chain_serpentine":"Chained back and forth","layout.grid.turn_back":"Upside down on the way back","layout.corner.top_left":"Top left","layout.corner.top_right":"Top right","layout.corner.bottom_left":"Bottom left","layout.corner.bottom_right":"Bottom right","layout.angle":"Angle of the first pixel, in degrees","layout.clockwise":"Runs clockwise","layout.wraps":"Wrap effects round it","layout.wraps_hint":"Otherwise they are seen from the front.","layout.ring_sizes":"Pixels in each ring","layout.ring_sizes_hint":"In the order of the wire, such as 24, 16, 12. They must add up to {pixels}.","layout.ring_sizes_wrong":"Give the rings as whole numbers, with commas between them.","layout.hanging":"How it is hung","layout.hung.turns":"Wound round and round","layout.hung.strings":"Up and down in turn","layout.count.turns":"Turns","layout.count.strings":"Strings","layout.end.bottom":"At the bottom","layout.end.top":"At the top","layout.cone_height":"Height divided by width","layout.file_too_large":"{name} is too large for a map, which has at most 1 MB.","layout.upwards":"Which way is up","layout.upwards_hint":"Usually y grows downwards in a flat map, as in a photo, and z is the height in a solid one.","layout.up.auto":"As usual","layout.up.y":"y grows upwards","layout.up.minus_y":"y grows downwards","layout.up.z":"z grows upwards","layout.up.minus_z":"z grows downwards","layout.ledmap_width_hint":"Only needed if the ledmap states no width. Without one, it is a line.","looks.save_heading":"Save what is showing","looks.numbered":"Look {number}","looks.options":"Lights and transition","looks.which_lights":"Lights that it sets","looks.all_lights":"All lights","looks.no_lights":"Its lights are gone","looks.choose_a_light":"Choose at least one light.","looks.saved_heading":"Saved looks","looks.empty":"A look keeps your lights’ colours, effects and layers, to bring back with one tap or as a scene. Set the lights as you like them, then save above.","looks.search":"Search looks","looks.no_match":"No look has that in its name.","looks.show":"Show","looks.show_named":"Show {name}","looks.update_named":"Update {name} with what is showing","looks.rename_named":"Rename {name}","looks.delete_named":"Delete {name}","looks.replace":"Replace","looks.replace_named":"Replace {name}?","looks.replace_text":"This look will hold what is showing now, also in its scene and in playlists.","looks.saved":"Saved {name}","looks.delete_text":"Its scene in Home Assistant goes too. This cannot be undone.","looks.in_use":"{name} is in use","looks.in_use_text.one":"To delete it, first take it out of the playlist {playlists}.","looks.in_use_text.other":"To delete it, first take it out of these playlists: {playlists}.","looks.open_playlists":"Open playlists","looks.gone":"It has been deleted meanwhile.","looks.search_lights":"Search lights","looks.tick_all":"All","looks.tick_none":"None","looks.no_light_found":"No light has that in its name.","music.none_heading":"This bridge hears no music yet","music.none_text":"With a source of sound, it offers effects that follow the music. Add one of these lines to its config file on the Pi, with your own server’s address, and restart the bridge.","music.source.alsa":"A microphone or sound card on the Pi","music.source.pulse":"PulseAudio or PipeWire on the Pi","music.source.snapcast":"A Snapcast server","music.source.sendspin":"Music Assistant, through Sendspin","music.source.wled":"A WLED device that shares its sound","music.source.file":"A WAV file on the Pi","music.meters":"What the bridge hears","music.status.off":"Not listening","music.status.closed":"No sound arrives","music.status.microphone":"Microphone closed","music.status.unsure":"Listening…","music.status.playing":"Music is playing","music.status.silent":"No music","music.microphone_hint":"The meters never open the microphone. They move while a light follows the music, or while music detection is on.","music.bands":"Loudness from bass to treble","music.bass":"Bass","music.treble":"Treble","music.level":"Level","music.beat":"Beat","music.bpm":"{bpm} bpm","music.no_beat":"No beat","music.settings":"Settings","music.listening":"Listening","music.listening_hint":"Off keeps the source closed, whatever needs it.","music.detect":"Detect music","music.detect_hint":"Listens even while no light needs it, so that automations know when music plays.","music.sensitivity":"Sensitivity","music.sensitivity_hint":"Raise it if quiet music is missed. Lower it if noise counts as music.","music.delay":"Light delay","music.delay_ms":"Milliseconds","music.delay_text":"Speakers often sound later than the light. Play a song with a clear beat, start the test, and adjust until each pulse lands on its beat. Then pause the song: light and sound should stop together.","music.too_early":"Light is early","music.too_late":"Light is late","music.start_test":"Test on {light}","music.stop_test":"Stop the test","overlays.kind.alert":"Alert","overlays.kind.flash":"Flash","overlays.kind.progress":"Progress bar","overlays.kind.pixels":"Status pixels","overlays.kind.stream":"Stream","overlays.on":"{what} on {lights}","overlays.clear":"Clear","overlays.clear_named":"Clear {name}","palettes.new":"New palette","palettes.start_new":"New","palettes.own":"Your palettes","palettes.none_yet":"A palette is the set of colours that an effect draws with. Make a new one, or open a built-in one and save it under your own name.","palettes.unsaved":"Not saved yet","palettes.source.runtime":"Saved on the bridge","palettes.source.config":"From the bridge's config file. You can save a copy.","palettes.source.built_in":"Built in","palettes.built_in":"Built-in palettes","palettes.bar_hint":"Click or tap the gradient to add a colour. Drag a handle to move one.","palettes.repeated":"Repeated","palettes.stop":"Colour {number} of {total}","palettes.previous":"Previous colour","palettes.next":"Next colour","palettes.add":"Add a colour","palettes.remove":"Remove this colour","palettes.position":"Position (%)","palettes.reverse":"Reverse","palettes.spread":"Spread evenly","palettes.harden":"Hard edges","palettes.soften":"Soft edges","palettes.try":"Preview on {light}","palettes.try_hint":"Only while this page is open. The light's settings do not change.","palettes.use":"Use on {light}","palettes.save_as":"Save as…","palettes.save_heading":"Save the palette","palettes.copy_of":"{name} copy","palettes.saved":"{name} is saved.","palettes.taken.runtime":"This replaces your palette {name}.","palettes.taken.built_in":"Yours takes the place of the built-in {name} until you delete it.","palettes.revert":"Discard the changes","palettes.discard_heading":"Discard your changes?","palettes.discard_text":"The palette that you are editing has changes that are not saved.","palettes.discard":"Discard","palettes.changed_elsewhere":"This palette was changed or deleted elsewhere. Your version is still here to save.","palettes.in_use":"It is chosen on {lights}.","palettes.delete_text":"Lights and looks that use it go back to their effect's own colours, or to a built-in palette of the same name. This cannot be undone.","panel.pages":"Pages","panel.live":"Live view","panel.offline":"The bridge is offline. Check that the Pi is on and can reach the broker.","panel.no_bridge":"No bridge has been added yet.","panel.add_bridge":"Add a bridge","panel.page.effects":"Effects","panel.page.layers":"Layers","panel.page.looks":"Looks","panel.page.playlists":"Playlists","panel.page.palettes":"Palettes","panel.page.layout":"Layout","panel.page.music":"Music","panel.page.alerts":"Alerts","panel.page.strips":"Strips","panel.page.backup":"Backup","panel.page.wled":"From WLED","panel.bridge_gone":"This bridge has been removed or disabled.","panel.open_bridge":"Open {name}","pictures.heading":"Pictures","pictures.upload":"Upload","pictures.about":"The effect Picture shows these on a matrix. Upload a PNG, a JPEG or an animated GIF of up to {most} MB.","pictures.sending":"Uploading {name}…","pictures.size.one":"{width} × {height}","pictures.size.other":"{width} × {height}, {count} frames","pictures.show":"Show {name} on {light}","pictures.delete":"Delete {name}","pictures.delete_text":"Lights that show it will show a small landscape instead. This cannot be undone.","pictures.failed":"{name} was not saved. {problem}","pictures.too_large":"It is larger than {most} MB. Choose a smaller one.","pictures.unreadable":"The file is empty or cannot be read.","pictures.replace_named":"Replace {name}?","pictures.replace":"Replace","pictures.replace_text":"There is already a picture of that name. To keep both, rename your file first.","playlists.heading":"Playlists","playlists.empty":"A playlist shows your looks one after another. It runs on the bridge, even while Home Assistant is away.","playlists.no_looks":"A playlist is made of looks, so save a few first.","playlists.open_looks":"Open looks","playlists.numbered":"Playlist {number}","playlists.new":"New playlist","playlists.edit_named":"Edit {name}","playlists.start_named":"Start {name}","playlists.stop_named":"Stop {name}","playlists.running":"Playing","playlists.steps":"Steps","playlists.step_count.one":"{count} step","playlists.step_count.other":"{count} steps","playlists.more":"{number} more","playlists.round_count.one":"once","playlists.round_count.other":"{count} rounds","playlists.repeats":"repeats","playlists.shuffled":"shuffled","playlists.tray":"Tap a look to add it, or drag it into the steps.","playlists.add_named":"Add {name}","playlists.drop_here":"Drop looks here","playlists.seconds":"Seconds","playlists.step_options":"Options for {name}","playlists.remove_named":"Remove {name}","playlists.earlier":"Earlier","playlists.later":"Later","playlists.deleted_look":"Deleted look","playlists.has_deleted_look":"One of its looks has been deleted. Remove that step to save.","playlists.needs_a_step":"Add at least one look.","playlists.full":"A playlist has at most {most} steps.","playlists.repeat":"Repeat until stopped","playlists.rounds":"Rounds","playlists.shuffle":"Shuffle","playlists.resume":"Resume","playlists.resume_hint":"Switching off or dimming does not end it.","playlists.unsaved":"Not saved yet","playlists.discard":"Discard","playlists.discard_named":"Discard your changes to {name}?","playlists.replace_text":"There is already a playlist of that name. Its steps will be lost.","playlists.delete_text":"Its looks stay. This cannot be undone.","playlists.deleted_meanwhile":"This playlist has been deleted meanwhile. Saving makes it again.","playlists.changed_meanwhile":"This playlist has been changed elsewhere. Saving replaces those changes.","segment.fixed.config":"This segment is set in the bridge's config file.","segment.fixed.ranges":"It has several ranges, so its edges cannot be dragged.","segment.fixed.matrix":"Its length is set by its matrix.","segment.fixed.map":"Its length is set by its map.","segment.edge.start":"First pixel of {name}","segment.edge.end":"Last pixel of {name}","segment.first":"First pixel","segment.last":"Last pixel","segment.close_up":"Close-up of pixels {first} to {last}","segment.add":"Add segment","segment.create":"Add","segment.new_name":"Name of the new segment","segment.gets.one":"It gets pixel {first}. You can move its edges afterwards.","segment.gets.other":"It gets pixels {first} to {last}. You can move its edges afterwards.","segment.drag":"Drag an edge, or move it with the arrow keys.","segment.choose":"Choose a segment to change it.","segment.full":"Every pixel is taken: shorten a segment to add another.","segment.really_delete":"Really delete?","sortable.move":"Move {name}","sortable.how":"Drag, or press the up and down arrow keys","sortable.moved":"Now number {place} of {total}","strips.add":"Add strip","strips.add_and_light":"Add and turn on","strips.added":"{name} is now a light in Home Assistant.","strips.pick_effect":"Pick an effect","strips.back":"Back","strips.next":"Next","strips.skip":"Skip","strips.try_again":"Try again","strips.step.output":"Output","strips.step.chip":"Chip","strips.step.order":"Colour order","strips.step.length":"Length","strips.step.power":"Power","strips.heading.output":"Where is the strip’s data wire connected?","strips.heading.chip":"Which chip does it have?","strips.heading.order":"Find its colours","strips.heading.length":"Find its length","strips.heading.power":"Name it and set its limit","strips.chip_hint":"The reel or the shop’s page says. If you do not know, choose WS2812B: the next step will tell whether it fits.","strips.all_chips":"Show all chips","strips.clocked":"with a clock wire","strips.channels.3":"RGB","strips.channels.4":"RGB and white","strips.channels.5":"RGB and two whites","strips.pin":"GPIO {gpio} (pin {header})","strips.driver.spi":"SPI, exact timing","strips.driver.gpio":"GPIO, fixed timing","strips.driver.serial":"USB","strips.driver.ddp":"WLED (DDP)","strips.driver.e131":"E1.31 (sACN)","strips.driver.artnet":"Art-Net","strips.driver.virtual":"No wire","strips.driver_hint.serial":"A board on USB","strips.driver_hint.ddp":"A controller on the network","strips.driver_hint.e131":"A controller on the network","strips.driver_hint.artnet":"A node on the network","strips.driver_hint.virtual":"Only on the screen, to try things out","strips.used_by":"Used by {name}","strips.not_ready":"Needs a change on the Pi","strips.output_gone":"Not connected","strips.look_at_it":"Switch the strip’s supply on and look at the strip. It lights dimly.","strips.lighting":"Lighting the strip…","strips.ask_color":"Pattern {number}: what colour are the first pixels?","strips.ask_length":"Only pixel number {pixel} is on. What do you see?","strips.guess":"Know about how many pixels? Try that number","strips.answer.red":"Red","strips.answer.green":"Green","strips.answer.blue":"Blue","strips.answer.white":"White","strips.answer.warm_white":"Warm white","strips.answer.cold_white":"Cold white","strips.answer.mixed":"They differ","strips.answer.nothing":"Nothing is lit","strips.answer.last":"The last pixel is lit","strips.answer.more":"Dark pixels follow it","strips.hardware":"Output, chip and length","strips.find_order":"Find colours","strips.find_length":"Find length","strips.usual":"The usual","strips.key.host":"Controller’s address","strips.key.port":"Port","strips.key.universe":"First universe","strips.key.protocol":"Protocol","strips.key.baud":"Baud rate","strips.key.pixels":"Pixels","strips.key.limit":"Current limit (A)","strips.key.volts":"Voltage","strips.key.supply":"Shared supply","strips.key.reverse":"Run from the far end","strips.key.max_fps":"Most frames a second","strips.key.relay":"Relay for its supply","strips.own_supply":"None","strips.no_relay":"None","strips.limit_hint":"The strip is dimmed so that it never draws more. Give about 80% of the amps on the supply’s label, and no more than its wires can carry.","strips.full_white":"Full white would draw","strips.white_share":"Of that, the limit allows","strips.supply_needed":"Supply needed","strips.fps":"Frames a second","strips.notes":"Notes","strips.all_well":"No problems found.","strips.pixels.one":"{count} pixel","strips.pixels.other":"{count} pixels","strips.at_most":"at most {current}","strips.from_file":"from the config file","strips.set_aside":"Not in use: it clashes with the config file.","strips.check_named":"Check {name}","strips.change_named":"Change {name}","strips.delete_named":"Delete {name}","strips.delete_text":"The strip goes dark, and its segments and entities are removed. Saved looks are kept.","strips.not_allowed":"To add and change strips here, run the installer on the Pi again and allow it, or put {setting} in the bridge’s config file.","strips.other_chip":"Your answers point to a chip with {kind}. Choose the one that your strip has.","strips.name_taken":"Another light is called {name}. A voice assistant could not tell them apart.","strips.too_short":"Segments past the new end are put out of use until they fit again: {names}.","transition.style_label":"Transition style","transition.seconds":"Transition (seconds)","transition.default":"Default","transition.style.fade":"Fade","transition.style.wipe":"Wipe from the first pixel","transition.style.wipe_back":"Wipe from the last pixel","transition.style.wipe_left":"Wipe to the left","transition.style.wipe_right":"Wipe to the right","transition.style.wipe_up":"Wipe upwards","transition.style.wipe_down":"Wipe downwards","transition.style.middle":"From the middle","transition.style.edges":"From the edges","transition.style.dissolve":"Dissolve","transition.style.steps":"Step by step","transition.style.steps_back":"Step by step, backwards","transition.style.clock":"Clock sweep","transitions.heading":"Turning on and off","transitions.about":"{light} uses these whenever it is switched, also by a wall switch or an automation.","transitions.way.on":"Turn-on style","transitions.way.off":"Turn-off style","transitions.same":"Same as turn-on","transitions.key_line":"Each picture shows the light at five moments, from top to bottom.","transitions.key_flat":"Each picture shows the light halfway through.","transitions.time.on":"Turn-on time (s)","transitions.time.off":"Turn-off time (s)","transitions.steps":"Number of steps","transitions.reset":"Back to the default","transitions.try.on":"Try turning on","transitions.try.off":"Try turning off","wled.heading":"Move in from WLED in a minute","wled.intro":"Bring your presets, playlists, palettes and maps. Each preset becomes a look, and you see the result before anything is imported.","wled.where":"Where to get the files","wled.where_backup":"In WLED, open Config, then Security & Updates. Press “Backup presets” and “Backup configuration”.","wled.where_others":"If you have palettes or maps of your own, add /edit to WLED’s address. Download palette0.json, ledmap.json, 2d-gaps.json and the like there.","wled.privacy":"The network names and logins in WLED’s configuration never leave this browser.","wled.choose":"Choose files","wled.add_files":"Add files","wled.or_drop":"or drop them here","wled.files":"Files","wled.remove_named":"Remove {name}","wled.file.presets":"Presets","wled.file.config":"Configuration","wled.file.palette":"Palette","wled.file.ledmap":"Ledmap","wled.file.gaps":"Gaps in a matrix","wled.refused.secrets":"{name} holds passwords, and nothing to import. It was not sent.","wled.refused.private":"{name} holds network settings, and is damaged or has several files in it. It was not sent. Download it from WLED again.","wled.refused.too_large":"{name} is over the limit of 4 MB. WLED’s files are far smaller.","wled.refused.too_much":"With {name}, the files are over the limit of 8 MB. Import it on its own.","wled.refused.empty":"{name} is empty. Download it from WLED again.","wled.refused.broken":"{name} is not valid JSON. Mend it, or download it from WLED again.","wled.refused.foreign":"{name} is not one of WLED’s files. Choose its presets, its configuration, a palette, a ledmap or 2d-gaps.json.","wled.refused.unreadable":"{name} cannot be opened. If it is a folder, choose the files in it.","wled.too_many":"An import takes at most {most} files. Choose fewer.","wled.no_light":"This bridge has no strip to import to yet. Add WLED’s configuration file to have one proposed, or add a strip yourself.","wled.strips_needed":"First choose how the bridge drives the LEDs","wled.strips_optional":"Set up WLED’s strips on this bridge","wled.way.pi":"Wire the strips to this Pi","wled.way_text.pi":"The Pi takes the place of the WLED controller. The first strip’s data wire goes to GPIO 10 (pin 19).","wled.way.ddp":"Leave the strips on WLED","wled.way_text.ddp":"Nothing is rewired. The bridge sends its pixels to WLED over the network (DDP).","wled.host":"WLED’s address","wled.make.one":"Add {count} strip","wled.make.other":"Add {count} strips","wled.none_made":"Nothing was added.","wled.left_over":"Delete what was already added, on the page Strips: {names}.","wled.yaml":"YAML for the config file","wled.copy":"Copy","wled.copied":"Copied","wled.preview":"What comes over","wled.import_to":"Import to","wled.prefix":"Start names with","wled.switch.scale":"Scale to this light","wled.switch.replace":"Replace what clashes","wled.replace_hint":"What is there is overwritten. To keep both looks or playlists, start the new names with a word instead.","wled.search":"Search by name or effect","wled.none_found":"Nothing was found.","wled.verdict.same":"The same","wled.verdict.similar":"Only similar","wled.verdict.clashes":"Clashes with what is there","wled.verdict.left_out":"Left out","wled.verdict.already_there":"Already there","wled.all_of":"All of “{title}”","wled.show_all":"Show all {all}","wled.show_fewer":"Show fewer","wled.entry.look":"Look","wled.entry.playlist":"Playlist","wled.entry.palette":"Palette","wled.entry.map":"Map","wled.import.one":"Import {count} item","wled.import.other":"Import {count} items","wled.nothing_new":"Nothing new to import","wled.leave_some":"Or untick some of these.","wled.imported.one":"{count} item was imported to {light}.","wled.imported.other":"{count} items were imported to {light}.","wled.see_looks":"See the looks","wled.reason.effect_similar":"The effect is only similar to WLED’s.","wled.reason.palette_similar":"The palette is only similar to WLED’s.","wled.reason.palette_lost":"The effect takes no palette, so it shows the preset’s colours.","wled.reason.palette_missing":"Its custom palette was not imported, so it shows the effect’s default.","wled.reason.background_lost":"The effect has no background colour.","wled.reason.speed_limited":"The effect cannot run as fast or as slowly as it did.","wled.reason.size_limited":"The pattern cannot be as fine or as wide as it was.","wled.reason.other_shape":"WLED draws the effect differently on this shape of light.","wled.reason.no_audio":"The bridge has no source of sound, so an effect that needs none stands in.","wled.reason.strobes_hidden":"The bridge hides strobes, so the light shows a plain colour.","wled.reason.effect_unknown":"The effect cannot be brought over, so the light shows a plain colour.","wled.reason.renamed":"It is called “{name}” here, as “{was}” is taken.","wled.reason.named_like_effect":"An effect is called “{name}” too, so recall this look as a scene.","wled.reason.no_brightness":"It sets no brightness, so it is at full.","wled.reason.recovered":"It stood in a damaged part of the file, and has lost its number.","wled.reason.as_picture":"Its plain colours are kept in the picture “{name}”.","wled.reason.palette_file":"Import palette{number}.json with it, to bring its colours.","wled.reason.replaces":"It replaces the one that is there.","wled.reason.file_damaged":"{file} is damaged. All that could be read of it is listed.","wled.reason.size_differs":"WLED had {wled} pixels, and this light has {light}. Scale the presets to fit them to it.","wled.reason.scaled":"The presets are scaled from {wled} pixels to {light}.","wled.reason.gamma_differs":"WLED had a gamma of {wled}, and this strip has {light}. For the very same mixed colours, give the strip WLED’s.","wled.reason.chip_guessed":"WLED does not tell chips of one family apart. Check that it is a {chip}.","wled.reason.chip_unknown":"Output {output} is of WLED’s type {type}, for which there is no chip here.","wled.reason.no_outputs":"The settings list no output that can be used.","wled.reason.too_many_outputs":"A Pi has {most} SPI buses at the most, so output {output} is left out.","wled.reason.several_buses":"Each strip needs an SPI bus of its own, and a Pi 3 or older has two. Import the presets to the segment “{segment}”, which joins the strips.","wled.reason.no_current_limit":"WLED had no current limit. Add max_current_ma to suit the supply.","wled.reason.current_raised":"WLED’s limit of {wled} mA is less than these pixels draw while dark, so it is {limit} mA. Check that the supply gives that.","wled.reason.host_needed":"Fill in WLED’s address as the host.","wled.reason.ddp_gamma":"Switch on “Disable realtime gamma correction” in WLED’s sync settings.","wled.reason.partial":"It changed only some settings and kept the others. Those have defaults here.","wled.reason.relative":"It steps a setting or picks one at random, which a look cannot do.","wled.reason.bounds_borrowed":"It does not say where its segments lie, so they lie as in other presets.","wled.reason.bounds_guessed":"No preset says where its segments lie, so they share the light evenly.","wled.reason.cut_off":"Part of it lies beyond the end of this light.","wled.reason.reshaped":"It was made for a light of another shape, and is laid across this one.","wled.reason.joined":"It has more than {most} segments that need a layer, so like neighbours are joined.","wled.reason.too_many_segments":"A look has {most} layers, so {count} of its smallest segments are lost.","wled.reason.blend_similar":"Its segments are blended in linear light, with the nearest blend.","wled.reason.dots_hidden":"Its single pixels are hidden where they lay above an effect.","wled.reason.frozen":"WLED had frozen its effect, which runs here.","wled.reason.white_mixed":"Its white is mixed anew for this light’s LEDs.","wled.reason.style_lost":"It fades in, as WLED’s transition style is left out.","wled.reason.relay_lost":"WLED switched the power with a relay. To keep that, add a supply with a relay.","wled.reason.orders_lost":"WLED gave some pixels another colour order, but a strip has one. Check their colours.","wled.reason.mapped_twice":"As an output, WLED applies its own map too. Leave its ledmap and gap file out, or switch off “Respect LED Maps” in its sync settings.","wled.reason.too_dim":"Some of it was dimmer than this light can go, and is brighter here.","wled.reason.palette_kept":"It shows the palette “{name}” that is there already, whose colours differ.","wled.reason.white_balance":"WLED tinted it by a colour temperature, which is left out.","wled.reason.other_map":"It switches to ledmap {number}, but a light has one map.","wled.reason.nightlight":"Its nightlight timer is left out.","wled.reason.step_missing":"Its steps with the presets {presets} are left out, as those are not here.","wled.reason.step_long":"A step that lasts over a day, or for ever, lasts a day.","wled.reason.nested_shuffle":"A playlist within it is not shuffled as it was.","wled.reason.nested_endless":"A playlist within it never ends. Here it plays once each time.","wled.reason.too_many_steps":"It is cut short at {most} steps.","wled.reason.end_lost":"It stays on its last step, and does not go on to preset {preset}.","wled.reason.map_no_width":"It gives no width, so it is taken as a line. Import cfg.json with it.","wled.reason.damaged":"It is damaged in the file, and cannot be read.","wled.reason.only_adjusts":"It only adjusts or toggles what is showing. Use an automation for that.","wled.reason.calls_preset":"It only calls up other presets. Use an automation or a playlist for that.","wled.reason.no_picture":"It holds nothing that lights a pixel.","wled.reason.outside":"All of it lies beyond the end of this light. Scale the presets to bring it in.","wled.reason.effect_unavailable":"It needs the effect {effect}, which this bridge does not offer.","wled.reason.no_steps":"None of its presets comes over.","wled.reason.one_map":"A light has one map, and that is from {file}.","wled.reason.map_misfit":"It does not fit this light: {detail}","wled.reason.gaps_need_panels":"A gap file needs the panels that it is for. Import cfg.json with it.","wled.reason.skipped":"You chose to leave it out.","wled.reason.exists":"A different one of this name is there already, and is kept.","wled.reason.has_map":"The light has a map or a matrix already, which is kept.","wled.reason.in_config":"The config file has a palette of this name, which is kept."};function Ss(){location.pathname.split("/")[1]==="pixelbridge"&&!customElements.get("pixelbridge-panel")&&location.reload()}customElements.get("pixelbridge-live-view")&&(window.addEventListener("location-changed",Ss),Ss());var ge=class{#e=new Set;get size(){return this.#e.size}add(t){return this.#e.add(t),()=>{this.#e.delete(t)}}tell(t){for(let e of[...this.#e])e(t)}};var hi=["en","de","fr","nl","es"],zt=new ge,jt="en",Gt={language:"en",strings:_t},K=()=>Gt.language;async function ao(i){let t=hi.find(s=>s===i.split("-")[0])??"en";if(t===jt)return;jt=t;let e=t==="en"?_t:await ui(t);jt===t&&(Gt={language:t,strings:e},zt.tell())}async function ui(i){try{return await(await fetch(new URL(`${i}.json`,import.meta.url))).json()}catch{return _t}}function h(i,t={}){let{count:e}=t,s=typeof e=="number"&&new Intl.PluralRules(K()).select(e)==="one";return(Se(i)??Se(`${i}.${s?"one":"other"}`)??i).replace(/\{(\w+)\}/g,(o,a)=>{let n=t[a]??o;return typeof n=="number"?fi(n):n})}var Se=i=>Gt.strings[i],fi=(i,t=2)=>i.toLocaleString(K(),{maximumFractionDigits:t,useGrouping:Math.abs(i)>9999});var po=w`
  :host {
    --fill: color-mix(in srgb, var(--primary-text-color) 7%, transparent);
    --tint: color-mix(in srgb, var(--primary-color) 16%, transparent);
    --active: var(--state-light-active-color, #ffc107);
    /* The theme's own are too pale to be read as small text, so they lean towards its text. */
    --accent-text: color-mix(in srgb, var(--primary-color) 62%, var(--primary-text-color));
    --danger-text: color-mix(in srgb, var(--error-color) 72%, var(--primary-text-color));
    --accent-fill: color-mix(in srgb, var(--primary-color) 78%, #000);
    --stage: #0b0c10;
    --radius: 12px;
  }
`,S=w`
  :host {
    display: block;
    min-width: 0;
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  * {
    box-sizing: border-box;
  }
  button,
  input,
  select,
  textarea {
    margin: 0;
    border: 0;
    background: none;
    color: inherit;
    font: inherit;
  }
  button {
    padding: 0;
    cursor: pointer;
    -webkit-tap-highlight-color: transparent;
  }
  option,
  optgroup {
    background: var(--card-background-color);
    color: var(--primary-text-color);
  }
  :disabled {
    opacity: 0.45;
    cursor: default;
  }
  :focus-visible {
    outline: 2px solid var(--primary-text-color);
    outline-offset: 1px;
  }
  ha-icon {
    display: flex;
    flex: none;
  }
  h2,
  h3,
  p,
  ul,
  ol {
    margin: 0;
  }
  h2 {
    font-size: 20px;
    font-weight: 400;
    line-height: 1.4;
  }
  h3 {
    font-size: 14px;
    font-weight: 500;
  }
  a {
    color: var(--accent-text);
  }
  summary {
    padding: 8px 0;
    color: var(--accent-text);
    font-weight: 500;
    cursor: pointer;
  }

  .hint {
    color: var(--secondary-text-color);
    font-size: 12px;
    overflow-wrap: anywhere;
  }
  .secondary {
    color: var(--secondary-text-color);
  }
  .ellipsis {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .unseen {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }

  .stack {
    display: flex;
    flex-direction: column;
    gap: 12px;
    min-width: 0;
  }
  .row {
    display: flex;
    align-items: center;
    gap: 8px;
    min-width: 0;
  }
  .wrap {
    flex-wrap: wrap;
  }
  .end {
    justify-content: flex-end;
  }
  .grow {
    flex: 1;
    min-width: 0;
  }
  .columns {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 380px), 1fr));
    gap: 16px;
    align-items: start;
  }
  .card {
    display: flex;
    flex-direction: column;
    gap: 12px;
    min-width: 0;
    padding: 16px;
    border: var(--ha-card-border-width, 1px) solid var(--ha-card-border-color, var(--divider-color));
    border-radius: var(--ha-card-border-radius, 12px);
    background: var(--ha-card-background, var(--card-background-color));
  }
  .list {
    padding: 0;
    list-style: none;
  }
  .list > li {
    display: flex;
    align-items: center;
    gap: 12px;
    min-height: 56px;
  }
  .list > li + li {
    border-top: 1px solid var(--divider-color);
  }
  .empty {
    padding: 24px 16px;
    color: var(--secondary-text-color);
    text-align: center;
  }
  .notice {
    --color: var(--info-color);
    padding: 10px 12px;
    border-radius: 8px;
    overflow-wrap: anywhere;
    background: color-mix(in srgb, var(--color) 14%, transparent);
  }
  .notice.warning {
    --color: var(--warning-color);
  }
  .notice.error {
    --color: var(--error-color);
  }
  .notice.success {
    --color: var(--success-color);
  }

  .button {
    display: inline-flex;
    align-items: center;
    justify-content: center;
    gap: 6px;
    flex: none;
    max-width: 100%;
    min-height: 40px;
    padding: 0 16px;
    border-radius: 20px;
    cursor: pointer;
    background: var(--tint);
    color: var(--accent-text);
    font-weight: 500;
    text-decoration: none;
    --mdc-icon-size: 18px;
  }
  .button.primary {
    background: var(--accent-fill);
    color: #fff;
  }
  .button.plain {
    background: none;
  }
  .button.danger {
    background: none;
    color: var(--danger-text);
  }
  .round {
    display: grid;
    flex: none;
    place-items: center;
    width: 40px;
    height: 40px;
    border-radius: 50%;
    color: var(--secondary-text-color);
  }
  .round[aria-pressed="true"] {
    background: var(--tint);
    color: var(--primary-color);
  }
  @media (hover: hover) {
    :is(.button, .round):hover:not(:disabled) {
      background-image: linear-gradient(var(--fill) 0 0);
    }
  }

  .switch {
    flex: none;
    width: 48px;
    height: 28px;
    padding: 4px;
    border-radius: 14px;
    background: color-mix(in srgb, var(--primary-text-color) 30%, transparent);
  }
  .switch::before {
    content: "";
    display: block;
    width: 20px;
    height: 20px;
    border-radius: 50%;
    background: #fff;
  }
  .switch[aria-checked="true"] {
    background: var(--primary-color);
  }
  .switch[aria-checked="true"]::before {
    margin-inline-start: 20px;
  }
  @media (prefers-reduced-motion: no-preference) {
    .switch,
    .switch::before {
      transition: 0.15s;
    }
  }

  .fields {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 140px), 1fr));
    gap: 8px;
  }
  .field {
    display: grid;
    align-content: center;
    min-width: 0;
    min-height: 52px;
    padding: 4px 12px;
    border-radius: 4px 4px 0 0;
    background: var(--fill);
    box-shadow: inset 0 -1px var(--secondary-text-color);
  }
  .field:focus-within {
    box-shadow: inset 0 -2px var(--primary-color);
  }
  .field > span {
    color: var(--secondary-text-color);
    font-size: 12px;
  }
  /* Below 16px, an iPhone zooms in on a field. */
  .field > :is(input, select, textarea) {
    width: 100%;
    min-width: 0;
    padding: 0;
    outline: 0;
    font-size: 16px;
  }
`;function U(i,t,e){i.dispatchEvent(new CustomEvent(t,{detail:e,bubbles:!0,composed:!0}))}function H(i,t,e){i.dispatchEvent(new CustomEvent(t,{detail:e}))}function As(i){U(document.querySelector("home-assistant")??document,"hass-notification",{message:i})}function ho(i,{replace:t=!1}={}){t?history.replaceState(history.state,"",i):history.pushState(null,"",i),U(window,"location-changed",{replace:t})}var O=i=>i.target.value;function Vt(i,t,e,s=()=>{}){let r=0,o,a;function n(){r++,clearTimeout(o),a?.().catch(()=>{}),a=void 0}function l(d){n(),o=setTimeout(()=>{m()},2e3),s(d)}async function m(){let d=r,f=y=>{d===r&&("ended"in y?l({}):e(y))};try{let y=await i.subscribeMessage(f,t,{resubscribe:!1});d===r?a=y:await y()}catch(y){d===r&&l(y)}}function u(){a=void 0,l({})}return i.addEventListener("disconnected",u),m(),()=>{i.removeEventListener("disconnected",u),n()}}var Ae=i=>Uint8Array.from(atob(i),t=>t.charCodeAt(0)),N=(i,t,e)=>Math.min(Math.max(i,t),e);function Te(i,t,e,s){(i.width!==t||i.height!==e)&&Object.assign(i,{width:t,height:e});let r=new ImageData(t,e);r.data.fill(255);for(let o=0;o<t*e;o++)for(let a=0;a<3;a++)r.data[o*4+a]=s[o*3+a]??0;i.getContext("2d")?.putImageData(r,0,0)}var mi=1e6,be=class extends Error{constructor(e,s){super(s);this.code=e}};function Ee(i){if(i instanceof be)return i;let{code:t,message:e}=i??{};return t==="unknown_request"?new be(t,h("common.bridge_too_old")):typeof t=="string"&&e?new be(t,e):new be("connection_lost",h("common.connection_lost"))}async function Ts(i,t,e,s){let r={...t,name:e,payload:s,language:K()},o=JSON.stringify(r);try{if(o.length<=mi)return await i.callWS({type:"pixelbridge/request",...r});let a=await i.fetchWithAuth("/api/pixelbridge/request",{method:"POST",body:o});if(a.status===413)throw new be("too_large",h("common.too_large"));let n=await a.json();if(!a.ok)throw Ee(n);return n}catch(a){throw Ee(a)}}var gi={online:!1,audio:!1,states:{},palettes:{},lights:[],effects:[],effect_lists:[],saved_pictures:[],looks:[],playlists:[]},Es=class{constructor(t,e){this.hass=t;this.given=e;this.data=gi;this.isLoaded=!1;this.changes=new ge;this.#e={};this.#t=new ge;this.#o=t=>{let e=t.states?{...this.data.states,...t.states}:this.data.states;this.data={...this.data,...t,states:e},this.isLoaded=!0,this.trouble=void 0,this.#n()};this.#a=({message:t})=>{this.data={...this.data,online:!1},this.trouble=t,this.#n()};this.#r=()=>{if(this.#s&&this.#t.size&&this.data.online&&!document.hidden){let t={type:"pixelbridge/preview",...this.address};this.#i??=Vt(this.hass.connection,t,this.#d)}else this.#i?.(),this.#i=void 0};this.#d=({strips:t})=>{this.#l(Object.fromEntries(Object.entries(t).map(([e,s])=>[e,Ae(s)])))}}#e;#t;#s;#i;get address(){let t=this.data.lights.at(0)?.entity_id;return"entity_id"in this.given&&t?{entity_id:t}:this.given}get strips(){return this.data.lights.filter(t=>!t.strip)}light(t){return this.data.lights.find(e=>e.id===t)}stateOf(t){return this.data.states[t.id]??void 0}segmentsOn(t){let e=s=>s.ranges.some(({strip:r})=>r===t);return this.data.lights.filter(s=>s.strip&&e(s))}connect(){if(this.#s)return;let t={type:"pixelbridge/subscribe",...this.given};this.#s=Vt(this.hass.connection,t,this.#o,this.#a),document.addEventListener("visibilitychange",this.#r)}disconnect(){document.removeEventListener("visibilitychange",this.#r),this.#s?.(),this.#s=void 0,this.#r()}watchFrames(t){let e=this.#t.add(t);return t(this.#e),this.#r(),()=>{e(),this.#r()}}request(t,e={}){return Ts(this.hass,this.address,t,e)}attempt(t,e={}){return this.request(t,e).catch(s=>{As(Ee(s).message)})}command(t,e){return this.attempt("lights/set",{lights:{[t.id]:e}})}call(t,e,s,r={}){this.hass.callService(e,s,r,{entity_id:t.entity_id}).catch(()=>{})}#o;#a;#n(){this.data.online||this.#l({}),this.#r(),this.changes.tell()}#r;#d;#l(t){this.#e=t,this.#t.tell(t)}};var Le=i=>i??g;var ie=te(class extends F{constructor(i){if(super(i),i.type!==Y.PROPERTY&&i.type!==Y.ATTRIBUTE&&i.type!==Y.BOOLEAN_ATTRIBUTE)throw Error("The `live` directive is not allowed on child or event bindings");if(!$s(i))throw Error("`live` bindings can only contain a single expression")}render(i){return i}update(i,[t]){if(t===T||t===g)return t;let e=i.element,s=i.name;if(i.type===Y.PROPERTY){if(t===e[s])return T}else if(i.type===Y.BOOLEAN_ATTRIBUTE){if(!!t===e.hasAttribute(s))return T}else if(i.type===Y.ATTRIBUTE&&e.getAttribute(s)===t+"")return T;return ke(i),t}});var C=i=>c`<ha-icon icon="mdi:${i}" aria-hidden="true"></ha-icon>`,ze=(i,t,e={})=>c`<button
    type="button"
    class="button ${e.kind??""}"
    ?disabled=${e.disabled}
    @click=${t}
  >
    ${e.icon?C(e.icon):g}${i}
  </button>`,Yt=(i,t,e,{disabled:s,pressed:r}={})=>c`<button
    type="button"
    class="round"
    title=${t}
    aria-label=${t}
    aria-pressed=${Le(r)}
    ?disabled=${s}
    @click=${e}
  >
    ${C(i)}
  </button>`,bi=(i,t,e)=>c`<button
    type="button"
    class="switch"
    role="switch"
    aria-label=${i}
    aria-checked=${t}
    @click=${()=>e(!t)}
  ></button>`,Fo=(i,t,e,s)=>c`<label class="row">
    <span class="grow"
      >${i}${s?c`<br /><span class="hint">${s}</span>`:g}</span
    >
    ${bi(i,t,e)}
  </label>`,Uo=(i,t,e,{required:s=!1,maxlength:r=100,type:o="text",placeholder:a=""}={})=>c`<label class="field"
    ><span>${i}</span>
    <input
      type=${o}
      autocomplete="off"
      maxlength=${r}
      placeholder=${a}
      ?required=${s}
      .value=${t}
      @input=${n=>e(O(n))}
    />
  </label>`;function Ho(i,t,e,{min:s,max:r,step:o=1,required:a=!1,placeholder:n=""}={}){let l=m=>{let u=m.target;u.reportValidity()&&e(u.value===""?null:u.valueAsNumber)};return c`<label class="field"
    ><span>${i}</span>
    <input
      type="number"
      min=${Le(s)}
      max=${Le(r)}
      step=${o}
      placeholder=${n}
      ?required=${a}
      .value=${String(t??"")}
      @change=${l}
    />
  </label>`}var Wo=(i,t,e,s)=>c`<label class="field"
    ><span>${i}</span>
    <select aria-label=${i} @change=${r=>s(O(r))}>
      ${e.map(r=>c`<option
            value=${r.value}
            ?disabled=${r.disabled}
            .selected=${ie(r.value===t)}
          >
            ${r.label}
          </option>`)}
    </select>
  </label>`;function qo(i,t,{accept:e="",multiple:s=!1,...r}={}){return ze(i,()=>{let a=Object.assign(document.createElement("input"),{type:"file",accept:e,multiple:s});a.hidden=!0,a.oncancel=()=>a.remove(),a.onchange=()=>{a.remove(),a.files?.length&&t([...a.files])},document.body.appendChild(a).click()},{icon:"upload",...r})}var jo=(i,t)=>c`<p class="notice ${i}" role=${i==="error"?"alert":"status"}>${t}</p>`;var Ge=class extends P{#e;connectedCallback(){super.connectedCallback(),this.#e=zt.add(()=>this.requestUpdate()),this.requestUpdate()}disconnectedCallback(){super.disconnectedCallback(),this.#e?.()}},M=class extends Ge{#e;update(t){if(this.isConnected&&this.#e?.bridge!==this.bridge){this.#e?.stop();let{bridge:e}=this;this.#e={bridge:e,stop:e.changes.add(()=>this.requestUpdate())}}super.update(t)}disconnectedCallback(){super.disconnectedCallback(),this.#e?.stop(),this.#e=void 0}};p([v({attribute:!1})],M.prototype,"bridge",2);var E=class extends M{};p([v({attribute:!1})],E.prototype,"light",2);var Ls=i=>[1,3,5].map(t=>parseInt(i.slice(t,t+2),16));function Ve(i){return`#${("r"in i?[i.r,i.g,i.b]:i.slice(0,3)).map(e=>e.toString(16).padStart(2,"0")).join("")}`}function Cs(i){return`linear-gradient(90deg, ${i.filter(e=>/^#[0-9a-f]{6}$/i.test(e)).join()})`}var L="off",Rs=i=>i===L?h("effects.none"):i,Kt=i=>Se(`effect_families.${i}`)??i,Jt=i=>Se(`effect_labels.${i}`)??i;function Xt({name:i,description:t}){return K()==="en"?t:Se(`effect_descriptions.${i}`)??t}var yi=150,vi=1e3,wi=8,_i=i=>i?Math.max(1,Math.round(i/2.55)):0,Zt=i=>h("common.percent",{value:_i(i)}),Ce,Ye,W,D=class extends Ge{constructor(){super(...arguments);this.label="";this.min=0;this.max=255;this.step=1;this.describe=Zt;$(this,Ce);$(this,Ye);$(this,W);this.pressed=({pointerType:e,x:s,y:r})=>{_(this,W,e==="touch"?{x:s,y:r}:void 0)};this.pulled=({x:e,y:s})=>{let r=b(this,W);r&&Math.abs(e-r.x)>Math.max(wi,Math.abs(s-r.y))&&this.followFinger()};this.followFinger=()=>{let e=b(this,W)?.value;_(this,W,void 0),e!==void 0&&this.hold(e)};this.forgetFinger=()=>{_(this,W,void 0),this.requestUpdate()};this.moved=e=>{let s=e.target.valueAsNumber;b(this,W)?b(this,W).value=s:this.hold(s)}}render(){let{min:e,max:s}=this,r=this.held??this.value,o=r===null?h("common.mixed"):r===void 0?"–":this.describe(r),a=100*((r??e)-e)/(s-e);return c`<div
      class="slider ${typeof r=="number"?"":"unset"}"
      style="--filled: ${a}%"
    >
      <input
        type="range"
        min=${e}
        max=${s}
        step=${this.step}
        aria-label=${this.label}
        aria-valuetext=${o}
        .value=${ie(String(r??(e+s)/2))}
        @input=${this.moved}
        @pointerdown=${this.pressed}
        @pointermove=${this.pulled}
        @pointerup=${this.followFinger}
        @touchend=${this.forgetFinger}
        @touchcancel=${this.forgetFinger}
      />
      <div aria-hidden="true"><span class="ellipsis">${this.label}</span><span>${o}</span></div>
    </div>`}hold(e){this.held=e,b(this,Ce)===void 0&&_(this,Ce,setTimeout(()=>{_(this,Ce,void 0),H(this,"moved",this.held)},yi)),clearTimeout(b(this,Ye)),_(this,Ye,setTimeout(()=>this.held=void 0,vi))}};Ce=new WeakMap,Ye=new WeakMap,W=new WeakMap,D.styles=[S,w`
      :host {
        --color: var(--primary-color);
      }
      .slider {
        position: relative;
        height: 42px;
        border-radius: var(--radius);
        direction: ltr;
        background:
          linear-gradient(
            90deg,
            color-mix(in srgb, var(--color) 38%, transparent) var(--filled),
            transparent 0
          ),
          color-mix(in srgb, var(--color) 12%, transparent);
      }
      :host([scale]) .slider {
        --mark: max(var(--filled), 4px);
        background:
          linear-gradient(
              90deg,
              transparent calc(var(--mark) - 4px),
              var(--primary-text-color) 0 var(--mark),
              transparent 0
            )
            bottom / 100% 8px no-repeat,
          var(--scale);
      }
      :host([scale]) .slider.unset {
        --mark: 0px;
      }
      .slider:has(:focus-visible) {
        outline: 2px solid var(--primary-text-color);
      }
      input {
        width: 100%;
        height: 100%;
        opacity: 0;
        cursor: pointer;
        touch-action: pan-y;
      }
      .slider div {
        position: absolute;
        inset: 0 12px;
        display: flex;
        align-items: center;
        gap: 8px;
        justify-content: space-between;
        pointer-events: none;
      }
      span:last-child {
        flex: none;
        font-variant-numeric: tabular-nums;
      }
    `],p([v()],D.prototype,"label",2),p([v({attribute:!1})],D.prototype,"value",2),p([v({type:Number})],D.prototype,"min",2),p([v({type:Number})],D.prototype,"max",2),p([v({type:Number})],D.prototype,"step",2),p([v({attribute:!1})],D.prototype,"describe",2),p([A()],D.prototype,"held",2),D=p([x("pixelbridge-slider")],D);var xt=({hass:i},{entity_id:t})=>!!(t&&i.states[t]),Ps=(i,t)=>!!(i.data.online&&i.stateOf(t)?.available),Qt=(i,t)=>Ps(i,t)&&i.stateOf(t)?.state==="ON";function Re(i,t,e={}){if(xt(i,t))return i.call(t,"light","turn_on",e);let{brightness:s,effect:r,color_temp_kelvin:o}=e,a=e.rgb_color??e.rgbww_color;i.command(t,{state:"ON",brightness:s,effect:r,color_temp:o,color:a})}function ma(i,t,e){let s=()=>xt(i,t)?i.call(t,"light","toggle"):i.command(t,{state:"TOGGLE"});return c`<button
    class="switch"
    role="switch"
    aria-label=${t.name}
    aria-checked=${Qt(i,t)}
    ?disabled=${!e}
    @click=${s}
  ></button>`}function ga(i,t){let e=i.stateOf(t);if(!e||!Ps(i,t))return[h("controls.unavailable")];if(e.state!=="ON")return[h("controls.off")];let s=Zt(e.brightness);return e.stream?[s,h("controls.streaming",{protocol:e.stream.toUpperCase()})]:e.effect===L?[s]:[s,e.effect]}function Pe(i){if(!i?.color||i.color_temp)return Ve(xi(i?.color_temp??2700));let{r:t,g:e,b:s,w:r=0,c:o=0}=i.color,a=[t,e,s].map(l=>l+r+o),n=Math.max(1,Math.max(...a)/255);return Ve(a.map(l=>Math.round(l/n)))}function xi(i){let t=99.47*Math.log(i/100)-161.12,e=138.52*Math.log(i/100-10)-305.04;return[255,t,e].map(s=>Math.round(N(s,0,255)))}var Os=(i,t,e)=>{let s=new Map;for(let r=t;r<=e;r++)s.set(i[r],r);return s},$t=te(class extends F{constructor(i){if(super(i),i.type!==Y.CHILD)throw Error("repeat() can only be used in text expressions")}dt(i,t,e){let s;e===void 0?e=t:t!==void 0&&(s=t);let r=[],o=[],a=0;for(let n of i)r[a]=s?s(n,a):a,o[a]=e(n,a),a++;return{values:o,keys:r}}render(i,t,e){return this.dt(i,t,e).values}update(i,[t,e,s]){let r=ks(i),{values:o,keys:a}=this.dt(t,e,s);if(!Array.isArray(r))return this.ut=a,o;let n=this.ut??=[],l=[],m,u,d=0,f=r.length-1,y=0,k=o.length-1;for(;d<=f&&y<=k;)if(r[d]===null)d++;else if(r[f]===null)f--;else if(n[d]===a[y])l[y]=se(r[d],o[y]),d++,y++;else if(n[f]===a[k])l[k]=se(r[f],o[k]),f--,k--;else if(n[d]===a[k])l[k]=se(r[d],o[k]),$e(i,l[k+1],r[d]),d++,k--;else if(n[f]===a[y])l[y]=se(r[f],o[y]),$e(i,r[d],r[f]),f--,y++;else if(m===void 0&&(m=Os(a,y,k),u=Os(n,d,f)),m.has(n[d]))if(m.has(n[f])){let R=u.get(a[y]),pe=R!==void 0?r[R]:null;if(pe===null){let _e=$e(i,r[d]);se(_e,o[y]),l[y]=_e}else l[y]=se(pe,o[y]),$e(i,r[d],pe),r[R]=null;y++}else vt(r[f]),f--;else vt(r[d]),d++;for(;y<=k;){let R=$e(i,l[k+1]);se(R,o[y]),l[y++]=R}for(;d<=f;){let R=r[d++];R!==null&&vt(R)}return this.ut=a,ke(i,l),T}});var $i=4,Ke,B=class extends P{constructor(){super(...arguments);this.label="";this.kind="chips";this.options=[];$(this,Ke);this.reveal=()=>{let{box:e}=this,s=e.querySelector("[aria-pressed=true]");if(!s)return;let r=(o,a,n,l)=>a>=o&&a+n<=o+l?o:a-$i;e.scrollLeft=r(e.scrollLeft,s.offsetLeft,s.offsetWidth,e.clientWidth),e.scrollTop=r(e.scrollTop,s.offsetTop,s.offsetHeight,e.clientHeight)};this.moveFocus=e=>{let s=[...this.box.querySelectorAll("button")],r=s.filter(({offsetTop:n})=>n===s[0].offsetTop).length,o={ArrowLeft:-1,ArrowRight:1,ArrowUp:-r,ArrowDown:r,Home:-1/0,End:1/0}[e.key];if(!o)return;e.preventDefault();let a=s.indexOf(e.target);s[N(a+o,0,s.length-1)].focus()}}render(){let{options:e}=this,s=new Set([this.value].flat()),r=e.find(({value:a})=>a===this.focused)??e.find(({value:a})=>s.has(a))??e.at(0),o=a=>c`<button
        type="button"
        title=${Le(a.title)}
        tabindex=${a===r?0:-1}
        aria-pressed=${s.has(a.value)}
        @focus=${()=>this.focused=a.value}
        @click=${()=>H(this,"picked",a.value)}
      >
        ${a.picture}<span class="label ellipsis">${a.label}</span>
      </button>`;return c`<div
      class=${this.kind}
      role="toolbar"
      aria-label=${this.label}
      @keydown=${this.moveFocus}
    >
      ${$t(e,({value:a})=>a,o)}
    </div>`}willUpdate(e){e.has("value")&&!this.matches(":focus-within")&&(this.focused=void 0)}updated(){if(typeof this.value!="string")return;let e=`${this.value} ${this.options.length}`;e!==b(this,Ke)&&requestAnimationFrame(this.reveal),_(this,Ke,e)}};Ke=new WeakMap,B.styles=[S,w`
      [role="toolbar"] {
        position: relative;
        display: flex;
        gap: 8px;
        max-height: var(--tallest, none);
        margin: -4px;
        padding: 4px;
        overflow: auto;
        scrollbar-width: thin;
      }
      button {
        position: relative;
        min-width: 0;
      }

      .chips {
        flex-wrap: wrap;
      }
      :host([single-row]) .chips {
        flex-wrap: nowrap;
      }
      .chips button {
        display: flex;
        flex: none;
        align-items: center;
        gap: 6px;
        max-width: 100%;
        height: 36px;
        padding: 0 14px;
        border-radius: 18px;
        background: var(--fill);
        font-weight: 500;
        --mdc-icon-size: 18px;
      }
      .chips [aria-pressed="true"] {
        background: var(--tint);
        box-shadow: inset 0 0 0 1px var(--primary-color);
      }

      [role="toolbar"].tiles {
        display: grid;
        grid-template-columns: repeat(auto-fill, minmax(var(--tile-width, 76px), 1fr));
      }
      :host([single-row]) .tiles {
        grid-template-columns: none;
        grid-auto-flow: column;
        grid-auto-columns: var(--tile-width, 76px);
      }
      .tiles button {
        border-radius: 8px;
        font-size: 12px;
      }
      .tiles .label {
        display: block;
        margin-top: 3px;
        color: var(--secondary-text-color);
      }
      .tiles [aria-pressed="true"] .label {
        color: var(--primary-text-color);
        font-weight: 500;
      }
      .picture {
        display: block;
        width: 100%;
        height: var(--picture-height, 44px);
        overflow: hidden;
        border-radius: 8px;
        background: var(--stage);
        box-shadow: 0 0 0 1px var(--divider-color);
      }
      .picture.look {
        display: flex;
      }
      [aria-pressed="true"] .picture {
        box-shadow:
          0 0 0 2px var(--card-background-color),
          0 0 0 4px var(--primary-color);
      }
      .marks {
        position: absolute;
        top: 3px;
        right: 3px;
        display: flex;
        gap: 2px;
      }
      .marks > * {
        padding: 1px 3px;
        border-radius: 6px;
        background: #000;
        color: #fff;
        font-size: 10px;
        line-height: 12px;
        --mdc-icon-size: 12px;
      }

      [role="toolbar"].swatches {
        align-items: center;
        justify-content: space-between;
        gap: 4px;
      }
      .swatches button {
        flex: 0 1 32px;
        min-width: 24px;
      }
      .swatches button,
      .swatches .picture {
        height: auto;
        aspect-ratio: 1;
        border-radius: 50%;
      }
      .swatches .label {
        position: absolute;
        width: 1px;
        height: 1px;
        clip-path: inset(50%);
      }
    `],p([v()],B.prototype,"label",2),p([v()],B.prototype,"kind",2),p([v({attribute:!1})],B.prototype,"options",2),p([v({attribute:!1})],B.prototype,"value",2),p([A()],B.prototype,"focused",2),p([V("[role=toolbar]")],B.prototype,"box",2),B=p([x("pixelbridge-picker")],B);var ki={},J=te(class extends F{constructor(){super(...arguments),this.ot=ki}render(i,t){return t()}update(i,[t,e]){if(Array.isArray(t)){if(Array.isArray(this.ot)&&this.ot.length===t.length&&t.every((s,r)=>s===this.ot[r]))return T}else if(this.ot===t)return T;return this.ot=Array.isArray(t)?Array.from(t):t,this.render(t,e)}});var Ms=new WeakMap;function Si(i,t){let e=Ms.get(i.data.effects)??new Map;Ms.set(i.data.effects,e);let s=e.get(t)??i.request("effect/picture",{effect:t}).catch(()=>{e.delete(t)});return e.set(t,s),s}var kt=new IntersectionObserver(i=>{for(let{isIntersecting:t,target:e}of i)t&&e.load()}),X=class extends P{constructor(){super(...arguments);this.effect=""}connectedCallback(){super.connectedCallback(),this.requestUpdate()}disconnectedCallback(){super.disconnectedCallback(),kt.unobserve(this)}render(){return c`<canvas data-effect=${this.effect}></canvas>`}updated(){kt.unobserve(this),this.isConnected&&kt.observe(this)}async load(){let{bridge:e,effect:s}=this,r=e.data.online&&await Si(e,s);!r||s!==this.effect||(kt.unobserve(this),Te(this.canvas,r.width,r.height,Ae(r.data)))}};X.styles=w`
    :host,
    canvas {
      display: block;
    }
    canvas {
      width: 100%;
      height: 100%;
    }
  `,p([v({attribute:!1})],X.prototype,"bridge",2),p([v()],X.prototype,"effect",2),p([v({attribute:!1})],X.prototype,"edition",2),p([V("canvas")],X.prototype,"canvas",2),X=p([x("pixelbridge-effect-picture")],X);var es=class{constructor(t){this.bridge=t;this.#e=this.#o();let e=t.changes.add(()=>{let s=new Set(t.data.looks.map(({id:r})=>r));for(let r of this.#t.keys())s.has(r)||this.#t.delete(r);this.#o().every((r,o)=>r===this.#e[o])||(St.delete(t),e())})}#e;#t=new Map;#s=Promise.resolve();#i=!1;of({id:t,revision:e}){let s=this.#t.get(t);if(s&&s.revision===e)return s.drawn;let r=this.#s.then(()=>this.#a(t));return this.#s=r,this.#t.set(t,{revision:e,drawn:r}),r}#o(){let{online:t,lights:e,palettes:s,effects:r,saved_pictures:o}=this.bridge.data;return[t,e,s,r,o]}async#a(t){let{bridge:e}=this,s=e.data.looks.find(r=>r.id===t)?.name;if(!s||!e.data.online||this.#i||St.get(e)!==this)return[];try{return(await e.request("look/picture",{look:s})).pictures}catch(r){return this.#i=Ee(r).code==="unknown_request",[]}}},St=new WeakMap,Oe,Je,Xe,re=class extends M{constructor(){super(...arguments);this.isInView=!1;$(this,Oe);$(this,Je);$(this,Xe,new IntersectionObserver(e=>{this.isInView=e.at(-1)?.isIntersecting??!1}))}connectedCallback(){super.connectedCallback(),this.ariaHidden="true",b(this,Xe).observe(this)}disconnectedCallback(){super.disconnectedCallback(),b(this,Xe).disconnect()}render(){if(this.pictures?.length===0)return C("palette-outline");let e=o=>o>1?"grid":"line",s=o=>(this.pictures??[]).flatMap(({height:a},n)=>e(a)===o?[c`<canvas class=${o} data-number=${n}></canvas>`]:[]),r=s("grid");return c`<div ?hidden=${!r.length}>${r}</div>
      ${s("line")}`}updated(){if(this.isInView&&this.bridge.data.online&&this.fetch(),b(this,Je)===this.pictures)return;let e=_(this,Je,this.pictures)??[];for(let s of this.renderRoot.querySelectorAll("canvas")){let{width:r,height:o,data:a}=e[Number(s.dataset.number)];Te(s,r,o,Ae(a))}}fetch(){let e=St.get(this.bridge)??new es(this.bridge);St.set(this.bridge,e);let s=e.of(this.look);s!==b(this,Oe)&&(_(this,Oe,s),s.then(r=>{s===b(this,Oe)&&(this.pictures=r)}))}};Oe=new WeakMap,Je=new WeakMap,Xe=new WeakMap,re.styles=w`
    :host {
      display: flex;
      flex-direction: column;
      justify-content: center;
      gap: 3px;
      overflow: hidden;
      box-sizing: border-box;
      height: 48px;
      padding: var(--padding, 6px);
      border-radius: 8px;
      background: var(--stage);
      color: #fff6;
    }
    ha-icon {
      display: flex;
      align-self: center;
    }
    div:not([hidden]) {
      display: flex;
      flex: 4 1 0;
      gap: 3px;
      min-height: 0;
    }
    canvas {
      min-width: 0;
      min-height: 0;
      image-rendering: pixelated;
    }
    .grid {
      flex: 1 1 0;
      height: 100%;
      object-fit: contain;
    }
    .line {
      flex: 1 1 0;
      width: 100%;
      max-height: 18px;
      border-radius: 3px;
    }
  `,p([v({attribute:!1})],re.prototype,"look",2),p([A()],re.prototype,"pictures",2),p([A()],re.prototype,"isInView",2),re=p([x("pixelbridge-look-picture")],re);var Ds=i=>i.normalize("NFD").replace(/\p{M}/gu,"").toLowerCase();function Ze(i,...t){let e=Ds(t.join(" "));return Ds(i).split(/\s+/).every(s=>e.includes(s))}var At=(i,t,e)=>c`<label class="search"
    >${C("magnify")}
    <input
      type="search"
      autocomplete="off"
      aria-label=${i}
      placeholder=${i}
      .value=${t}
      @input=${s=>e(O(s))}
    />
  </label>`,Tt=w`
  .search {
    display: flex;
    flex: 1;
    align-items: center;
    gap: 6px;
    min-width: 0;
    height: 36px;
    padding: 0 10px;
    border-radius: 18px;
    background: var(--fill);
    --mdc-icon-size: 18px;
  }
  .search:focus-within {
    outline: 2px solid var(--primary-color);
  }
  .search ha-icon,
  .search ::placeholder {
    color: var(--secondary-text-color);
  }
  /* Below 16px, an iPhone zooms in on a field. */
  .search input {
    width: 100%;
    height: 100%;
    padding: 0;
    outline: 0;
    font-size: 16px;
    text-overflow: ellipsis;
  }
  .search ::placeholder {
    font-size: 14px;
  }
`;var Et="",Ns="*",Bs="Looks",I=class extends E{constructor(){super(...arguments);this.offered=!1;this.marking=!1;this.without=[];this.family=Et;this.query=""}render(){let{effects:e,effect_lists:s,looks:r,online:o}=this.bridge.data,a=this.listed(),n=this.groups(a),l=n.some(({value:d})=>d===this.family)?this.family:Et,m=a.filter(d=>this.isIn(l,d)&&this.isFound(d)),u=[e,s,r,o,this.light,this.offered,this.marking];return c`
      <div class="row">
        ${At(h("effects.search"),this.query,d=>this.query=d)}
        <select
          aria-label=${h("effects.family")}
          ?hidden=${n.length<3}
          @change=${d=>this.family=O(d)}
        >
          ${n.map(({value:d,label:f})=>c`<option value=${d} .selected=${ie(d===l)}>${f}</option>`)}
        </select>
      </div>
      <pixelbridge-picker
        kind="tiles"
        label=${h("effects.effects")}
        .value=${this.value}
        style="--solid: ${Pe(this.bridge.stateOf(this.light))}"
        .options=${J([...u,this.without.join(),l,this.query,K()],()=>this.tiles(m))}
        @picked=${({detail:d})=>H(this,"picked",d)}
      ></pixelbridge-picker>
      <p class="empty" role="status" ?hidden=${m.length>0}>${h("effects.none_found")}</p>
    `}listed(){let{light:e}=this,{effects:s,effect_lists:r,looks:o}=this.bridge.data,a=new Map(s.map(f=>[f.name,f])),n=r.at(e.effect_list)??s.filter(({matrix:f})=>e.height>1||!f).map(({name:f})=>f),l=this.offered&&e.effects.length?e.effects:[...n,...e.effects],m=[...new Set(l)].flatMap(f=>a.get(f)??[]),u=f=>e.effects.includes(f);return[...o.filter(({name:f,lights:y})=>u(f)||this.marking&&y.includes(e.id)).filter(({name:f})=>(this.offered||this.marking)&&!a.has(f)).map(({name:f})=>({name:f,family:Bs})),...m].filter(({name:f})=>!this.without.includes(f))}groups(e){let s=[...new Set(e.flatMap(({family:o})=>o??[]))].map(o=>({value:o,label:Kt(o)})).sort((o,a)=>o.label.localeCompare(a.label,K())),r=!this.offered&&this.light.effects.length>0;return[{value:Et,label:h("effects.all")},...r?[{value:Ns,label:h("effects.favourites")}]:[],...s]}isIn(e,{name:s,family:r}){return e===Ns?this.light.effects.includes(s):[Et,r].includes(e)}isFound(e){let{name:s,family:r="",description:o}=e;return!this.query||Ze(this.query,s,r,Kt(r),o,Xt(e))}tiles(e){let s=({name:a})=>Number(Ze(this.query,a));this.query&&e.sort((a,n)=>s(n)-s(a));let r=e.map(a=>this.tile(a));if(this.marking||this.query||this.without.includes(L))return r;let o=c`<div class="picture" style="background: var(--solid)"></div>`;return[{value:L,label:Rs(L),picture:o},...r]}tile(e){let{bridge:s}=this,{name:r,strobe:o,family:a}=e,n=a===Bs&&s.data.looks.find(m=>m.name===r),l=c`${n?c`<pixelbridge-look-picture
              class="picture look"
              .bridge=${s}
              .look=${n}
            ></pixelbridge-look-picture>`:c`<pixelbridge-effect-picture
              class="picture"
              .bridge=${s}
              .effect=${r}
              .edition=${s.data.online&&s.data.effects}
            ></pixelbridge-effect-picture>`}<span class="marks"
        >${o?c`<small>${h("effects.flashes")}</small>`:g}${a==="Music"?C("music-note"):g}${!this.offered&&this.light.effects.includes(r)?C("star"):g}</span
      >`;return{value:r,label:r,title:Xt(e),picture:l}}};I.styles=[S,Tt,w`
      :host {
        display: flex;
        flex-direction: column;
        gap: 12px;
      }
      select {
        max-width: 42%;
        height: 36px;
        text-overflow: ellipsis;
        cursor: pointer;
      }
      pixelbridge-picker {
        --tallest: var(--gallery-height, 212px);
      }
      .empty {
        padding: 0 0 12px;
      }
    `],p([v({attribute:!1})],I.prototype,"value",2),p([v({type:Boolean})],I.prototype,"offered",2),p([v({type:Boolean})],I.prototype,"marking",2),p([v({attribute:!1})],I.prototype,"without",2),p([A()],I.prototype,"family",2),p([A()],I.prototype,"query",2),I=p([x("pixelbridge-effect-gallery")],I);var Qe=class extends E{constructor(){super(...arguments);this.clear=()=>{let{bridge:e,light:s}=this;xt(e,s)?e.call(s,"pixelbridge","clear_layers"):e.command(s,{layers:[]})}}get names(){let{bridge:e,light:s}=this,r=[s,...e.segmentsOn(s.id)].map(o=>e.stateOf(o)).flatMap(o=>[...o?.layers??[],...o?.rest?.layers??[]]).filter(({opacity:o})=>o!==0).map(({effect:o=L})=>o===L?h("controls.color"):o);return[...new Set(r)]}render(){let{names:e}=this;if(this.hidden=e.length===0,this.hidden)return g;let s=h("card.layers",{names:e.join(", ")});return c`<div class="row layers">
      ${C("layers-outline")}<span class="grow ellipsis" title=${s}>${s}</span>
      <button class="button plain" aria-label=${h("card.remove_layers")} @click=${this.clear}>
        ${h("card.remove")}
      </button>
    </div>`}};Qe.styles=[S,w`
      .layers {
        padding-inline-start: 12px;
        border-radius: var(--radius);
        background: var(--fill);
        --mdc-icon-size: 20px;
      }
      ha-icon {
        color: var(--secondary-text-color);
      }
    `],Qe=p([x("pixelbridge-layer-row")],Qe);var Ai=" ",et=class extends E{render(){let{lights:t}=this.bridge.data,e=t.findIndex(({id:o})=>o===this.light.id),s=o=>()=>U(this,"light-picked",t.at((e+o)%t.length)?.id),r=({id:o,name:a,strip:n})=>c`<option value=${o}>${n?Ai:""}${a}</option>`;return c`
      <select
        aria-label=${h("common.light")}
        @change=${o=>U(this,"light-picked",O(o))}
      >
        ${J([t],()=>$t(t,({id:o})=>o,r))}
      </select>
      ${Yt("chevron-left",h("controls.previous_light"),s(-1))}
      ${Yt("chevron-right",h("controls.next_light"),s(1))}
    `}updated(){let t=this.renderRoot.querySelector("select");t&&t.value!==this.light.id&&(t.value=this.light.id)}};et.styles=[S,w`
      :host {
        display: flex;
        align-items: center;
      }
      select {
        flex: 1;
        min-width: 0;
        height: 40px;
        margin-inline-end: 4px;
        padding: 0 8px;
        cursor: pointer;
        border-inline-end: 8px solid transparent;
        border-radius: var(--radius);
        background: var(--fill);
        font-size: 16px;
        text-overflow: ellipsis;
      }
    `],et=p([x("pixelbridge-light-chooser")],et);var Lt=w`
  input[type="color"] {
    flex: none;
    width: 32px;
    height: 32px;
    padding: 0;
    border-radius: 50%;
    cursor: pointer;
    box-shadow: 0 0 0 1px var(--divider-color);
  }
  ::-webkit-color-swatch-wrapper {
    padding: 0;
  }
  ::-webkit-color-swatch {
    border: 0;
    border-radius: 50%;
  }
  ::-moz-color-swatch {
    border: 0;
    border-radius: 50%;
  }
  .wheel {
    background: conic-gradient(red, yellow, lime, cyan, blue, magenta, red);
  }
  .wheel::-webkit-color-swatch {
    opacity: 0;
  }
  .wheel::-moz-color-swatch {
    opacity: 0;
  }
`;var Ti=2e3,Ei=6500,Li={r:0,g:0,b:0,c:0,w:0},ye,tt=class extends E{constructor(){super(...arguments);$(this,ye)}render(){let{bridge:e,light:s}=this,r=e.stateOf(s),o=r?.effect===L,a=o&&!r.color_temp?r.color:void 0,n=(l,m)=>{let u=({detail:d})=>{let f=b(this,ye)?.during===r?b(this,ye)?.color:a;_(this,ye,{during:r,color:{...Li,...f,[l]:d}});let{r:y,g:k,b:R,c:pe,w:_e}=b(this,ye).color;Re(e,s,{effect:L,rgbww_color:[y,k,R,pe,_e]})};return c`<pixelbridge-slider
        class=${l}
        label=${m}
        .value=${o?a?.[l]:null}
        @moved=${u}
      ></pixelbridge-slider>`};return c`
      <pixelbridge-slider
        scale
        label=${h("controls.temperature")}
        min=${Ti}
        max=${Ei}
        step="50"
        .describe=${l=>`${l} K`}
        .value=${o?r.color_temp??void 0:null}
        @moved=${({detail:l})=>Re(e,s,{effect:L,color_temp_kelvin:l})}
      ></pixelbridge-slider>
      ${n("w",h("controls.warm"))} ${n("c",h("controls.cold"))}
    `}};ye=new WeakMap,tt.styles=w`
    :host {
      display: grid;
      grid-template-columns: repeat(2, minmax(0, 1fr));
      gap: 12px;
    }
    .w {
      --color: #ffa24d;
    }
    .c {
      --color: #7fb4ff;
    }
    [scale] {
      grid-column: 1 / -1;
      --scale: linear-gradient(90deg, #ff8a1266, #ffd9b066, #a6c8ff66);
    }
  `,tt=p([x("pixelbridge-white-controls")],tt);var Ci=[{name:"warm_white",value:"2700",shown:"#ffc98a"},{name:"daylight",value:"6500",shown:"#f4f6ff"},{name:"red",value:"#ff0000"},{name:"orange",value:"#ff8000"},{name:"green",value:"#00ff00"},{name:"blue",value:"#0000ff"},{name:"purple",value:"#a000ff"}],st=class extends E{render(){let{bridge:t,light:e}=this,s=t.stateOf(e);if(!s)return g;let r=t.data.effects.some(({name:o})=>o===s.effect);return c`
      <pixelbridge-slider
        label=${h("controls.brightness")}
        class=${Qt(t,e)?"on":""}
        min="1"
        .value=${s.brightness}
        @moved=${({detail:o})=>Re(t,e,{brightness:o})}
      ></pixelbridge-slider>
      ${r?g:this.colors(s)}
      ${r||!e.whites?g:c`<pixelbridge-white-controls
              .bridge=${t}
              .light=${e}
            ></pixelbridge-white-controls>`}
    `}colors(t){let e=Pe(t),s=Ci.map(({name:r,value:o,shown:a=o})=>{let n=h(`controls.swatch.${r}`);return{value:o,label:n,title:n,picture:c`<div class="picture" style="background: ${a}"></div>`}});return c`<div class="row">
      <pixelbridge-picker
        class="grow"
        kind="swatches"
        label=${h("controls.color")}
        .options=${s}
        .value=${t.effect===L?String(t.color_temp??e):null}
        @picked=${({detail:r})=>this.setColor(r)}
      ></pixelbridge-picker>
      <input
        type="color"
        class="wheel"
        title=${h("controls.another_color")}
        aria-label=${h("controls.another_color")}
        .value=${e}
        @change=${r=>this.setColor(O(r))}
      />
    </div>`}setColor(t){let e=t.startsWith("#")?{rgb_color:Ls(t)}:{color_temp_kelvin:Number(t)};Re(this.bridge,this.light,{effect:L,...e})}};st.styles=[S,Lt,w`
      :host {
        display: flex;
        flex-direction: column;
        gap: 12px;
      }
      pixelbridge-slider {
        --color: var(--secondary-text-color);
      }
      pixelbridge-slider.on {
        --color: var(--active);
      }
      /* As wide as the gaps between the swatches. */
      .row {
        gap: max(4px, (100% - 8 * 32px) / 7);
      }
    `],st=p([x("pixelbridge-light-controls")],st);var Ri=480,Pi=48,Is=[35,37,44];function Fs({pixels:i,places:t}){let e=i.flatMap(([u,d],f)=>{let y=t[f];return y?[{strip:u,pixel:d,x:y[0],y:y[1]}]:[]});if(!e.length)return;let[[s,r],[o,a]]=["x","y"].map(u=>[e.reduce((d,f)=>Math.min(d,f[u]),1/0),e.reduce((d,f)=>Math.max(d,f[u]),-1/0)]),n=Ri/(Math.max(r-s,a-o)||1),l=N(.42*n*Oi(e),3,16),m=Math.ceil(l);return{width:Math.ceil((r-s)*n)+2*m,height:Math.ceil((a-o)*n)+2*m,radius:l,dots:e.map(u=>({...u,x:(u.x-s)*n+m,y:(u.y-o)*n+m}))}}function Oi(i){let t=Math.ceil(i.length/Pi),e=i.filter((s,r)=>r%t===0).map(({x:s,y:r})=>i.reduce((o,a)=>Math.min(o,Math.hypot(a.x-s,a.y-r)||1/0),1/0)).sort((s,r)=>s-r);return e[e.length>>1]}function Us(i,{width:t,height:e,radius:s,dots:r},o){(i.width!==t||i.height!==e)&&Object.assign(i,{width:t,height:e});let a=i.getContext("2d");if(!a)return;a.clearRect(0,0,t,e);let n=r.map(({strip:l,pixel:m,x:u,y:d})=>{let[f=0,y=0,k=0]=o[l]?.subarray(m*3,m*3+3)??[],R=Math.max(f,y,k);return{x:u,y:d,level:R,rgb:R<Is[2]?[f,y,k].map((pe,_e)=>Math.max(pe,Is[_e])):[f,y,k]}});for(let{x:l,y:m,rgb:u}of n.sort((d,f)=>d.level-f.level))a.fillStyle=`rgb(${u.join()})`,a.beginPath(),a.arc(l,m,s,0,2*Math.PI),a.fill()}function Hs({id:i,pixels:t}){let e=Array.from({length:t},(s,r)=>({strip:i,pixel:r,spot:r}));return{width:t,height:1,cells:e}}function Ws(i,t){let e=t.flatMap(({strip:r,start:o,length:a,reverse:n,skip:l})=>Array.from({length:a},(m,u)=>{let d=n?o+a-1-u:o+u;return{strip:r,pixel:d,dead:l.includes(d)}}));e.length!==i.width*i.height&&(e=e.filter(({dead:r})=>!r));let s=i.rotation%180!==0;return{width:s?i.height:i.width,height:s?i.width:i.height,cells:e.map(({strip:r,pixel:o},a)=>({strip:r,pixel:o,spot:Mi(a,i)}))}}function Mi(i,{width:t,height:e,serpentine:s,start:r,vertical:o,rotation:a}){let n=o?e:t,l=Math.floor(i/n),m=s&&l%2?n-1-i%n:i%n,[u,d]=o?[m,l]:[l,m];r.startsWith("bottom")&&(u=e-1-u),r.endsWith("right")&&(d=t-1-d);for(let f=0;f<a;f+=90)[u,d,t,e]=[t-1-d,u,e,t];return u*t+d}function qs({width:i,height:t,cells:e},s){let r=new Uint8Array(i*t*3);for(let{strip:o,pixel:a,spot:n}of e)r.set(s[o]?.subarray(a*3,a*3+3)??[],n*3);return r}var Di=3.5,it,rt,oe=class extends P{constructor(){super(...arguments);$(this,it,{});$(this,rt,new ResizeObserver(()=>this.fit()))}connectedCallback(){super.connectedCallback(),b(this,rt).observe(this)}disconnectedCallback(){super.disconnectedCallback(),b(this,rt).disconnect()}render(){return c`<canvas class="glow"></canvas><canvas class="leds"></canvas>`}updated(){this.style.setProperty("--columns",String(this.shape.width)),this.style.setProperty("--rows",String(this.shape.height)),this.fit(),this.show(b(this,it))}show(e){if(_(this,it,e),!this.hasUpdated)return;let{shape:s,leds:r,glow:o}=this;"dots"in s?Us(r,s,e):Te(r,s.width,s.height,qs(s,e)),Object.assign(o,{width:s.width,height:s.height}),o.getContext("2d")?.drawImage(r,0,0)}fit(){this.toggleAttribute("smooth","dots"in this.shape||this.clientWidth/this.shape.width<Di)}};it=new WeakMap,rt=new WeakMap,oe.styles=w`
    :host {
      position: relative;
      display: block;
      margin: auto;
      aspect-ratio: var(--columns) / var(--rows);
      width: min(100%, var(--tallest, 240px) * var(--columns) / var(--rows));
      --led: radial-gradient(closest-side, #000 72%, transparent 88%);
    }
    :host(.line) {
      width: 100%;
      height: 18px;
      aspect-ratio: auto;
      --led: linear-gradient(90deg, transparent 8%, #000 22% 78%, transparent 92%);
    }
    canvas,
    :host::after {
      position: absolute;
      inset: 0;
      width: 100%;
      height: 100%;
    }
    .glow {
      filter: blur(7px);
      opacity: 0.6;
    }
    :host(.line) .glow {
      filter: blur(11px) saturate(1.3);
      transform: scaleY(1.7);
      opacity: 0.85;
    }
    .leds {
      image-rendering: pixelated;
    }
    /* Unlit LEDs stay faintly visible. */
    :host(:not(.map))::after {
      content: "";
      background: #23252c;
      mix-blend-mode: lighten;
    }
    .leds,
    :host::after {
      mask: var(--led) 0 0 / calc(100% / var(--columns)) calc(100% / var(--rows));
    }
    :host([smooth]) .leds,
    :host([smooth])::after {
      mask: none;
      border-radius: 4px;
      image-rendering: auto;
    }
  `,p([v({attribute:!1})],oe.prototype,"shape",2),p([V(".leds")],oe.prototype,"leds",2),p([V(".glow")],oe.prototype,"glow",2),oe=p([x("pixelbridge-pixel-view")],oe);var Me,ot,De,at,Z=class extends E{constructor(){super(...arguments);this.wire=!1;this.isOnScreen=!1;$(this,Me);$(this,ot,{});$(this,De);$(this,at,new IntersectionObserver(e=>{this.isOnScreen=!!e.at(-1)?.isIntersecting}));this.show=e=>{_(this,ot,e);for(let s of this.views)s.show(e)}}connectedCallback(){super.connectedCallback(),b(this,at).observe(this)}disconnectedCallback(){super.disconnectedCallback(),b(this,at).disconnect(),this.isOnScreen=!1,this.watch()}get shownStrip(){return this.strip??this.bridge.light(this.light.strip)??this.light}get shaped(){return[this.light,this.shownStrip].find(({matrix:e,map:s})=>e??s)}willUpdate(){let{shaped:e}=this,s=e?.map&&this.bridge.data.online?JSON.stringify([e.id,e.map,e.ranges,e.reverse]):void 0;e&&s&&s!==b(this,Me)&&this.loadMap(e.id,s),_(this,Me,s)}async loadMap(e,s){let r=await this.bridge.request("map/get",{light:e}).catch(()=>{});b(this,Me)===s&&(this.map={of:e,dots:r&&Fs(r)})}render(){let{shaped:e,shownStrip:s}=this,r=e?.map&&this.map?.of===e.id?this.map.dots:void 0,o=e?.matrix,a=(l,{name:m},u)=>c`<pixelbridge-pixel-view
        class=${l}
        role="img"
        aria-label=${h("controls.live_view",{name:m})}
        .shape=${u}
      ></pixelbridge-pixel-view>`,n=this.wire||!(r??o)||!(s.matrix??s.map);return c`
      ${e&&r?a("map",e,r):g}
      ${o&&!r?a("matrix",e,J([e],()=>Ws(o,e.ranges))):g}
      ${n?c`${a("line",s,J([s],()=>Hs(s)))}<slot></slot>`:g}
    `}updated(){this.watch();for(let e of this.views)e.hasUpdated||e.show(b(this,ot))}get views(){return[...this.renderRoot.querySelectorAll("pixelbridge-pixel-view")]}watch(){let e=this.isOnScreen?this.bridge:void 0;e!==b(this,De)?.bridge&&(b(this,De)?.stop(),_(this,De,e&&{bridge:e,stop:e.watchFrames(this.show)}))}};Me=new WeakMap,ot=new WeakMap,De=new WeakMap,at=new WeakMap,Z.styles=w`
    :host {
      display: grid;
      grid-template-columns: minmax(0, 1fr);
      gap: 14px;
      padding: 18px 22px;
      overflow: hidden;
      border-radius: var(--radius);
      background: var(--stage);
      isolation: isolate;
      direction: ltr;
    }
  `,p([v({attribute:!1})],Z.prototype,"strip",2),p([v({type:Boolean})],Z.prototype,"wire",2),p([A()],Z.prototype,"isOnScreen",2),p([A()],Z.prototype,"map",2),Z=p([x("pixelbridge-live-view")],Z);var Ni={alert:"bell-ring-outline",flash:"flash-outline",progress:"progress-clock",pixels:"dots-horizontal",stream:"access-point"},Bi=i=>["alert","flash","progress","pixels"].find(t=>t===i.replace(/^alert_\d+$/,"alert"));function Ii(i,t){let e=new Map;for(let s of t){let r=i.stateOf(s)?.overlays;for(let o of Array.isArray(r)?r.map(String):[]){let a=Bi(o),n=a?h(`overlays.kind.${a}`):o,l=a?Ni[a]:"layers-outline",m=[...e.get(n)?.members??[],{id:o,light:s}];e.set(n,{label:n,symbol:l,members:m})}}return[...e.values()]}async function Fi(i,t,e=["alert","progress","pixels"]){for(let s of e)if(!await i.attempt(`${s}/clear`,t))return!1;return!0}var Ne=class extends M{constructor(){super(...arguments);this.lights=[]}render(){let e=Ii(this.bridge,this.lights);return this.hidden=!e.length,e.map(s=>this.row(s))}row({label:e,symbol:s,members:r}){let o=[...new Set(r.map(({light:l})=>l.name))].join(", "),a=h("overlays.on",{what:e,lights:o}),n=async()=>{for(let{id:l,light:m}of r)if(!await Fi(this.bridge,{light:m.id,id:l}))break};return c`<div class="overlay row">
      ${C(s)}
      <span class="grow ellipsis" title=${a}>${a}</span>
      <button
        class="button plain"
        aria-label=${h("overlays.clear_named",{name:e})}
        @click=${n}
      >
        ${h("overlays.clear")}
      </button>
    </div>`}};Ne.styles=[S,w`
      :host {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        gap: 4px;
      }
      .overlay {
        padding-inline-start: 12px;
        border-radius: var(--radius);
        background: var(--fill);
        --mdc-icon-size: 20px;
      }
      ha-icon {
        color: var(--secondary-text-color);
      }
    `],p([v({attribute:!1})],Ne.prototype,"lights",2),Ne=p([x("pixelbridge-overlay-rows")],Ne);var Ui="repeating-linear-gradient(135deg, var(--fill) 0 6px, transparent 0 12px)",Q=class extends M{constructor(){super(...arguments);this.label="";this.compact=!1;this.query=""}render(){let{palettes:e}=this.bridge.data,s=[...new Set(["Default",...Object.keys(e)])].filter(o=>Ze(this.query,o)),r=o=>{let a=Object.hasOwn(e,o)?Cs(e[o]):Ui,n=c`<div class="picture" style="background: ${a}"></div>`;return{value:o,label:o,title:o,picture:n}};return c`
      <div class="row">
        <h3 class="grow">${this.label}</h3>
        ${At(h("effects.search_palettes"),this.query,o=>this.query=o)}
      </div>
      <pixelbridge-picker
        kind="tiles"
        label=${this.label}
        ?single-row=${this.compact}
        .value=${this.value}
        .options=${J([e,this.query],()=>s.map(r))}
        @picked=${({detail:o})=>H(this,"picked",o)}
      ></pixelbridge-picker>
      <p class="secondary" role="status" ?hidden=${s.length>0}>
        ${h("effects.no_palette_found")}
      </p>
    `}};Q.styles=[S,Tt,w`
      :host {
        display: flex;
        flex-direction: column;
        gap: 10px;
      }
      .search {
        flex: 0 1 190px;
      }
      pixelbridge-picker {
        --tallest: 190px;
        --tile-width: 76px;
        --picture-height: 26px;
      }
    `],p([v()],Q.prototype,"label",2),p([v({attribute:!1})],Q.prototype,"value",2),p([v({type:Boolean})],Q.prototype,"compact",2),p([A()],Q.prototype,"query",2),Q=p([x("pixelbridge-palette-picker")],Q);var Hi={speed:128,intensity:128,palette:"Default",colors:[],reverse:!1,text:"",duration:0,music:"off",picture:""},Wi=["off","pace","brightness","both"],qi="My Colors",ji=["Color","Second color","Third color"],q=class extends M{constructor(){super(...arguments);this.values={};this.color="#ffffff";this.without=[];this.compact=!1}render(){let e={...Hi,...this.values},s=this.labels(e),r=(a,n)=>{let l=s[a];return l&&!this.without.includes(a)?n(Jt(String(l))):g},o=Wi.map(a=>({value:a,label:h(`effects.music.${a}`)}));return c`
      ${r("speed",a=>this.slider("speed",a,e.speed))}
      ${r("intensity",a=>this.slider("intensity",a,e.intensity))}
      ${r("music",()=>this.chips("music",h("effects.follow_music"),o,e.music))}
      ${r("text",a=>this.text(a,e.text))}
      ${r("picture",a=>this.pictures(a,e.picture))}
      ${r("duration",a=>this.duration(a,e.duration))}
      ${r("palette",a=>c`<pixelbridge-palette-picker
            .bridge=${this.bridge}
            label=${a}
            ?compact=${this.compact}
            .value=${e.palette}
            @picked=${this.sender("palette")}
          ></pixelbridge-palette-picker>`)}
      ${r("colors",()=>this.colors([s.colors??[]].flat(),e.colors??[]))}
    `}updated(){this.hidden=!this.renderRoot.querySelector(":not(style)")}labels(e){let{effects:s,audio:r}=this.bridge.data,o=typeof this.effect=="string"?s.find(({name:n})=>n===this.effect):this.effect,a={...o?.controls};return r&&o&&(o.family!=="Music"||e.music!=="off")&&(a.music="Music"),a.palette&&e.palette===qi&&(a.colors??=ji),a}adjust(e,s){H(this,"adjusted",{[e]:s})}sender(e){return({detail:s})=>this.adjust(e,s)}slider(e,s,r){let o=h(`effects.control.${e}`);return c`<pixelbridge-slider
      label=${s===o?o:`${o} · ${s}`}
      .value=${r}
      .describe=${String}
      @moved=${this.sender(e)}
    ></pixelbridge-slider>`}chips(e,s,r,o){return c`<div class="group">
      <h3>${s}</h3>
      <pixelbridge-picker
        label=${s}
        .options=${r}
        .value=${o}
        @picked=${this.sender(e)}
      ></pixelbridge-picker>
    </div>`}pictures(e,s){let r=this.bridge.data.saved_pictures.map(o=>({value:o,label:o}));return r.length?this.chips("picture",e,r,s):c`<div class="group">
          <h3>${e}</h3>
          <p class="secondary">${h("effects.no_pictures")}</p>
        </div>`}unlessTyping(e,s){return this.renderRoot.querySelector(`input[name=${e}]:focus`)?T:ie(String(s||""))}text(e,s){return c`<label class="field"
      ><span>${e}</span>
      <input
        name="text"
        maxlength="500"
        autocomplete="off"
        .value=${this.unlessTyping("text",s)}
        @change=${r=>this.adjust("text",O(r))}
        @blur=${()=>this.requestUpdate()}
      />
    </label>`}duration(e,s){return c`<label class="field"
      ><span>${h("effects.in_seconds",{label:e})}</span>
      <input
        name="duration"
        type="number"
        min="0"
        step="any"
        placeholder=${h("effects.own_duration")}
        .value=${this.unlessTyping("duration",s)}
        @blur=${()=>this.requestUpdate()}
        @change=${r=>this.adjust("duration",Number(O(r)))}
      />
    </label>`}colors(e,s){let r=e.map((a,n)=>n<s.length?Ve(s[n]):this.color),o=a=>{let n=[...this.renderRoot.querySelectorAll("input[type=color]")];this.adjust("colors",n.slice(0,Math.max(s.length,a+1)).map(({value:l})=>l))};return c`<div class="row wrap colors">
      ${e.map((a,n)=>c`<label class="row">
            <input
              type="color"
              class=${n>0&&n>=s.length?"wheel":""}
              .value=${r[n]}
              @change=${()=>o(n)}
            />${Jt(a)}</label
          >`)}
      ${s.length?ze(h("effects.reset"),()=>this.adjust("colors",[]),{kind:"plain"}):g}
    </div>`}};q.styles=[S,Lt,w`
      :host {
        display: flex;
        flex-direction: column;
        gap: 12px;
      }
      .group {
        display: flex;
        flex-direction: column;
        gap: 8px;
      }
      .colors {
        column-gap: 16px;
      }
    `],p([v({attribute:!1})],q.prototype,"effect",2),p([v({attribute:!1})],q.prototype,"values",2),p([v()],q.prototype,"color",2),p([v({attribute:!1})],q.prototype,"without",2),p([v({type:Boolean})],q.prototype,"compact",2),q=p([x("pixelbridge-effect-controls")],q);function wd(i,t,{compact:e=!1}={}){let s=i.stateOf(t);return c`${wt(t.id,c`<pixelbridge-effect-controls
      ?compact=${e}
      .bridge=${i}
      .effect=${s?.effect}
      .values=${s??{}}
      .color=${Pe(s)}
      @adjusted=${({detail:r})=>i.command(t,r)}
    ></pixelbridge-effect-controls>`)}`}function ve(i){return i.source==="config"?"config":i.ranges.length>1?"ranges":i.matrix?"matrix":i.map?"map":void 0}var Ct=(i,t)=>i.light(t.strip??t.id)??i.strips.at(0)??t;function Rt(i,t){return i.segmentsOn(t.id).flatMap(e=>e.ranges.filter(s=>s.strip===t.id).map(({start:s,length:r})=>({segment:e,start:s,end:s+r}))).sort((e,s)=>e.start-s.start)}function js(i,t){let e=i.findIndex(({segment:s})=>s.id===t);return[i[e-1],i[e],i[e+1]]}function ts(i,t,e,s){let[r,o,a]=js(i,t);return e==="start"?[r?ve(r.segment)?r.end:r.start+1:0,o.end-1]:[o.start+1,a?ve(a.segment)?a.start:a.end-1:s]}function Pt(i,t,e,s,r){let o=i.map(m=>({...m})),[a,n,l]=js(o,t);return n[e]=N(s,...ts(i,t,e,r)),a&&(a.end=Math.min(a.end,n.start)),l&&(l.start=Math.max(l.start,n.end)),o}async function Ot(i,t,e){let s=e.map((r,o)=>({...r,was:t[o]})).filter(({start:r,end:o,was:a})=>r!==a.start||o!==a.end).map(r=>({...r,grows:r.start<r.was.start||r.end>r.was.end})).sort((r,o)=>Number(r.grows)-Number(o.grows));for(let{segment:r,start:o,end:a}of s){let n={id:r.id,start:o,length:a-o};if(!await i.attempt("segment/update",n))return}}function zs(i,t){return[0,...i.map(({end:e})=>e)].map((e,s)=>({start:e,length:(i.at(s)?.start??t)-e})).filter(({length:e})=>e>0).sort((e,s)=>s.length-e.length).at(0)}var zi={ArrowLeft:-1,ArrowDown:-1,ArrowRight:1,ArrowUp:1,PageDown:-10,PageUp:10,Home:-1/0,End:1/0},Gi=400,Vi=1/16,Yi=5,Ki=30,we,ne,le,j,nt,lt,ae=class extends E{constructor(){super(...arguments);this.editing=!1;$(this,we,[]);$(this,ne,1);$(this,le,{start:0,length:1});$(this,j);$(this,nt,Promise.resolve());$(this,lt);this.save=()=>{_(this,j,void 0),_(this,nt,b(this,nt).then(async()=>{let{draft:e}=this;e&&await Ot(this.bridge,b(this,we),e),this.draft===e&&(this.draft=void 0)}))}}get spans(){return this.draft??b(this,we)}get selected(){return this.spans.find(({segment:e})=>e.id===this.light.id)}willUpdate(){let e=Ct(this.bridge,this.light),s=()=>b(this,we).map(({segment:o})=>o.id).join(),r=s();_(this,we,Rt(this.bridge,e)),_(this,ne,e.pixels),s()!==r&&(this.draft=_(this,j,void 0)),!this.draft&&!b(this,j)&&_(this,le,this.stretchToShow())}stretchToShow(){let[e,s]=[this.selected,b(this,ne)];if(!this.editing||!e||e.end-e.start>=s*Vi)return{start:0,length:s};let r=Math.max((e.end-e.start)*Yi,Ki),o=Math.min(r,s),a=Math.round((e.start+e.end-o)/2);return{start:N(a,0,s-o),length:o}}render(){let{start:e,length:s}=b(this,le),r=this.selected,o=this.editing&&r&&!ve(r.segment),a=this.spans.filter(n=>n.end>e&&n.start<e+s);return c`<div class="bar">
        ${a.map(n=>this.block(n))}
        ${o?[this.handle(r,"start"),this.handle(r,"end")]:g}
      </div>
      ${s<b(this,ne)?c`<p>${h("segment.close_up",{first:e,last:e+s-1})}</p>`:g}`}percentAt(e){return N(100*(e-b(this,le).start)/b(this,le).length,0,100)}block({segment:e,start:s,end:r}){let o=this.percentAt(s);return c`<div
      class="block ${e.id===this.light.id?"selected":""}"
      style="left: ${o}%; width: ${this.percentAt(r)-o}%"
      title=${e.name}
      @click=${()=>U(this,"light-picked",e.id)}
    >
      <span class="ellipsis">${e.name}</span>
    </div>`}handle(e,s){let r=u=>s==="end"?u-1:u,[o,a]=ts(this.spans,this.light.id,s,b(this,ne)).map(r),n=u=>{u.button===0&&(u.target.setPointerCapture(u.pointerId),_(this,j,{x:u.clientX,position:e[s],spans:this.spans}))},l=({clientX:u})=>{if(!b(this,j))return;let{x:d,position:f,spans:y}=b(this,j),k=Math.round((u-d)/this.bar.clientWidth*b(this,le).length);this.move(y,s,f+k)},m=u=>{let d=zi[u.key];d&&(u.preventDefault(),this.move(this.spans,s,(this.selected??e)[s]+d),clearTimeout(b(this,lt)),_(this,lt,setTimeout(this.save,Gi)))};return c`<div
      class="handle ${s}"
      role="slider"
      tabindex="0"
      style="left: ${this.percentAt(e[s])}%"
      aria-label=${h(`segment.edge.${s}`,{name:this.light.name})}
      aria-valuemin=${o}
      aria-valuemax=${a}
      aria-valuenow=${r(e[s])}
      @pointerdown=${n}
      @pointermove=${l}
      @pointerup=${this.save}
      @keydown=${m}
      @pointercancel=${()=>this.draft=_(this,j,void 0)}
    ></div>`}move(e,s,r){this.draft=Pt(e,this.light.id,s,r,b(this,ne))}};we=new WeakMap,ne=new WeakMap,le=new WeakMap,j=new WeakMap,nt=new WeakMap,lt=new WeakMap,ae.styles=[S,w`
      :host {
        color: #b4b8c4;
        font-size: 11px;
        text-align: center;
        direction: ltr;
      }
      :host([editing]) {
        padding-top: 16px;
      }
      p {
        margin-top: 8px;
      }
      .bar {
        position: relative;
        height: 22px;
        user-select: none;
      }
      .block {
        position: absolute;
        height: 100%;
        border-top: 2px solid #565a66;
        cursor: pointer;
        clip-path: inset(0 min(1px, 15%));
        container-type: inline-size;
      }
      .block span {
        display: block;
        padding: 3px 2px 0;
      }
      @container (max-width: 24px) {
        .block span {
          display: none;
        }
      }
      .block.selected {
        border-color: var(--primary-color);
        color: #fff;
      }
      :host([editing]) .bar {
        height: 40px;
      }
      :host([editing]) .block {
        border: 0;
        border-radius: 8px;
        background: #262932;
      }
      :host([editing]) .block span {
        padding: 0 6px;
        line-height: 40px;
      }
      :host([editing]) .selected {
        background: color-mix(in srgb, var(--primary-color) 55%, var(--stage));
      }
      /* Each is grabbed mostly from outside the segment, so that both work on a short one. */
      .handle {
        position: absolute;
        top: -4px;
        bottom: -4px;
        width: 32px;
        outline: 0;
        cursor: ew-resize;
        touch-action: none;
      }
      .handle.start {
        --edge: 22px;
        margin-left: -22px;
      }
      .handle.end {
        --edge: 10px;
        margin-left: -10px;
      }
      .handle::before,
      .handle::after {
        position: absolute;
        left: var(--edge);
        translate: -50%;
      }
      .handle::before {
        content: "";
        width: 8px;
        height: 100%;
        border-radius: 4px;
        background: #fff;
        box-shadow: 0 0 0 2px var(--stage);
      }
      .handle:focus-visible::before {
        outline: 2px solid var(--primary-color);
        outline-offset: 2px;
      }
      .handle::after {
        content: attr(aria-valuenow);
        bottom: 100%;
        color: #fff;
        line-height: 18px;
      }
    `],p([v({type:Boolean,reflect:!0})],ae.prototype,"editing",2),p([A()],ae.prototype,"draft",2),p([V(".bar")],ae.prototype,"bar",2),ae=p([x("pixelbridge-segment-bar")],ae);var Gs=({ranges:[{start:i,length:t}]},e)=>String(e==="start"?i:i+t-1),Be,de=class extends E{constructor(){super(...arguments);this.isNaming=!1;this.isBusy=!1;this.isArmed=!1;$(this,Be);this.create=async e=>{if(e.preventDefault(),this.isBusy)return;let r={name:new FormData(e.target).get("name").trim(),strip:this.strip.id,...this.gap};this.isBusy=!0;let o=await this.bridge.attempt("segment/create",r);this.isBusy=!1,o&&(this.isNaming=!1,_(this,Be,o.id),U(this,"light-picked",o.id))};this.confirmDelete=async()=>{let{light:e,strip:s}=this;this.isArmed=!this.isArmed,!(this.isArmed||!await this.bridge.attempt("segment/delete",{id:e.id}))&&(U(this,"light-picked",s.id),await this.askName(!1))}}get strip(){return Ct(this.bridge,this.light)}get spans(){return Rt(this.bridge,this.strip)}get gap(){return zs(this.spans,this.strip.pixels)}willUpdate(e){e.has("light")&&e.get("light")?.id!==this.light.id&&(this.isNaming=this.isArmed=!1),this.gap||(this.isNaming=!1)}render(){let{light:e,gap:s}=this;if(this.isNaming&&s)return this.naming(s);let r=e.strip&&e.source==="runtime";return c`<div class="stack">
      ${e.strip?wt(e.id,this.fields()):g}
      ${this.hint?c`<p class="hint">${this.hint}</p>`:g}
      <div class="row wrap">
        <button id="add" class="button" ?disabled=${!s} @click=${()=>this.askName(!0)}>
          ${C("plus")}${h("segment.add")}
        </button>
        <slot></slot>
        ${r?c`<button
                class="button danger"
                @click=${this.confirmDelete}
                @blur=${()=>this.isArmed=!1}
              >
                ${h(this.isArmed?"segment.really_delete":"common.delete")}
              </button>`:g}
      </div>
    </div>`}updated(){b(this,Be)===this.light.id&&(_(this,Be,void 0),this.focusOn("start"))}get hint(){let e=ve(this.light),s=e?h(`segment.fixed.${e}`):h("segment.drag"),r=this.spans.length?h("segment.choose"):"";return`${this.light.strip?s:r} ${this.gap?"":h("segment.full")}`.trim()}fields(){let{light:e}=this,s=(r,o)=>c`<label class="field"
        ><span>${o}</span>
        <input
          id=${r}
          type="number"
          min="0"
          .value=${Gs(e,r)}
          ?disabled=${!!ve(e)}
          @change=${a=>this.place(r,a.target)}
        />
      </label>`;return c`<div class="fields">
      <label class="field wide"
        ><span>${h("common.name")}</span>
        <input
          maxlength="100"
          .value=${e.name}
          ?disabled=${e.source!=="runtime"}
          @change=${r=>this.rename(r.target)}
        />
      </label>
      ${e.ranges.length>1?g:[s("start",h("segment.first")),s("end",h("segment.last"))]}
    </div>`}naming({start:e,length:s}){let r={count:s,first:e,last:e+s-1},o=({key:a})=>a==="Escape"&&this.askName(!1);return c`<form class="stack" @submit=${this.create} @keydown=${o}>
      <label class="field"
        ><span>${h("segment.new_name")}</span>
        <input id="new" name="name" maxlength="100" required pattern=".*\\S.*" autocomplete="off" />
      </label>
      <p class="hint">${h("segment.gets",r)}</p>
      <div class="row end">
        ${ze(h("common.cancel"),()=>this.askName(!1),{kind:"plain"})}
        <button class="button primary" aria-disabled=${this.isBusy}>${h("segment.create")}</button>
      </div>
    </form>`}focusOn(e){this.shadowRoot?.getElementById(e)?.focus()}async askName(e){this.isNaming=e,await this.updateComplete,this.focusOn(e?"new":"add")}async place(e,s){let{bridge:r,light:o,spans:a}=this,n=s.valueAsNumber+(e==="end"?1:0);Number.isInteger(n)&&await Ot(r,a,Pt(a,o.id,e,n,this.strip.pixels)),s.value=Gs(r.light(o.id)??o,e)}async rename(e){let{bridge:s,light:r}=this;await s.attempt("segment/update",{id:r.id,name:e.value})||(e.value=r.name)}};Be=new WeakMap,de.styles=[S,w`
      .fields {
        grid-template-columns: 1fr 1fr;
      }
      .wide {
        grid-column: 1 / -1;
      }
      .danger {
        margin-inline-start: auto;
      }
      input:disabled {
        opacity: 0.7;
      }
    `],p([A()],de.prototype,"isNaming",2),p([A()],de.prototype,"isBusy",2),p([A()],de.prototype,"isArmed",2),de=p([x("pixelbridge-segment-editor")],de);export{p as a,b,$ as c,_ as d,Ji as e,Xi as f,w as g,c as h,ir as i,rr as j,T as k,g as l,P as m,x as n,v as o,A as p,V as q,Tr as r,Y as s,te as t,F as u,wt as v,ge as w,K as x,ao as y,h as z,Se as A,fi as B,po as C,S as D,U as E,H as F,As as G,ho as H,O as I,N as J,Te as K,be as L,Ee as M,Vt as N,Es as O,ie as P,C as Q,ze as R,Yt as S,Fo as T,Uo as U,Ho as V,Wo as W,qo as X,jo as Y,L as Z,Xt as _,Ge as $,M as aa,E as ba,Ls as ca,Ve as da,Cs as ea,_i as fa,Zt as ga,xt as ha,Ps as ia,Qt as ja,Re as ka,ma as la,ga as ma,Pe as na,$t as oa,B as pa,Ze as qa,At as ra,Tt as sa,Lt as ta,Ni as ua,Bi as va,Ii as wa,Fi as xa,wd as ya,Ct as za,Rt as Aa,zs as Ba};
/*! Bundled license information:

@lit/reactive-element/css-tag.js:
  (**
   * @license
   * Copyright 2019 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)

@lit/reactive-element/reactive-element.js:
lit-html/lit-html.js:
lit-element/lit-element.js:
@lit/reactive-element/decorators/custom-element.js:
@lit/reactive-element/decorators/property.js:
@lit/reactive-element/decorators/state.js:
@lit/reactive-element/decorators/event-options.js:
@lit/reactive-element/decorators/base.js:
@lit/reactive-element/decorators/query.js:
@lit/reactive-element/decorators/query-all.js:
@lit/reactive-element/decorators/query-async.js:
@lit/reactive-element/decorators/query-assigned-nodes.js:
lit-html/directive.js:
lit-html/directives/repeat.js:
  (**
   * @license
   * Copyright 2017 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)

lit-html/is-server.js:
  (**
   * @license
   * Copyright 2022 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)

@lit/reactive-element/decorators/query-assigned-elements.js:
lit-html/directives/keyed.js:
  (**
   * @license
   * Copyright 2021 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)

lit-html/directive-helpers.js:
lit-html/directives/live.js:
  (**
   * @license
   * Copyright 2020 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)

lit-html/directives/if-defined.js:
lit-html/directives/guard.js:
  (**
   * @license
   * Copyright 2018 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)
*/

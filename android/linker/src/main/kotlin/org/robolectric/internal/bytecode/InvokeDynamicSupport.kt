package org.robolectric.internal.bytecode

import java.lang.invoke.CallSite
import java.lang.invoke.ConstantCallSite
import java.lang.invoke.MethodHandle
import java.lang.invoke.MethodHandles
import java.lang.invoke.MethodHandles.Lookup
import java.lang.invoke.MethodType

/**
 * Takes the place of Robolectric's class of this name, which every instrumented method of Android calls to be linked to
 * its shadow or its own code. Robolectric wraps each link, so that the next test can have other shadows and stack traces
 * are tidied, and making and compiling those wrappers is much of a simulator's work. Its shadows never change, so
 * these links are plain and final. The signatures are those in the instrumented jars of `scripts/toolchain/kits.ts`.
 */
public object InvokeDynamicSupport {
    /** Robolectric sets it, by this name. */
    @Suppress("ktlint:standard:property-naming")
    private lateinit var INTERCEPTORS: Interceptors

    private val shadowOf = MethodHandles.lookup()
        .findVirtual(ShadowedObject::class.java, "\$\$robo\$getData", MethodType.methodType(Any::class.java))

    /** Links the making of an object's shadow. */
    @JvmStatic
    @Suppress("UNUSED_PARAMETER")
    public fun bootstrapInit(caller: Lookup, name: String, type: MethodType): CallSite =
        fixed(type, RobolectricInternals.getShadowCreator(caller.lookupClass()))

    @JvmStatic
    public fun bootstrap(caller: Lookup, name: String, type: MethodType, own: MethodHandle, native: Int): CallSite {
        val owner = caller.lookupClass()
        val other = RobolectricInternals.findShadowMethodHandle(owner, name, type, false, native != 0)
            ?: return fixed(type, own)
        // A shadow's method runs on the shadow, and a native one on the object itself.
        val receiver = other.type().parameterType(0)
        if (receiver == owner) return fixed(type, other)
        val toShadow = shadowOf.asType(MethodType.methodType(receiver, type.parameterType(0)))
        return fixed(type, MethodHandles.filterArguments(other, 0, toShadow))
    }

    @JvmStatic
    public fun bootstrapStatic(
        caller: Lookup,
        name: String,
        type: MethodType,
        own: MethodHandle,
        native: Int,
    ): CallSite = fixed(
        type,
        RobolectricInternals.findShadowMethodHandle(caller.lookupClass(), name, type, true, native != 0) ?: own,
    )

    /** Links Android's call to a method of Java's own that Robolectric intercepts, such as `System.nanoTime`. */
    @JvmStatic
    @Suppress("UNUSED_PARAMETER")
    public fun bootstrapIntrinsic(caller: Lookup, name: String, type: MethodType, owner: String): CallSite {
        val outside = INTERCEPTORS.findInterceptor(owner, name) ?: return fixed(type, MethodHandles.empty(type))
        // Only the sandbox's own copy of an interceptor sees its Android.
        val constructor = RobolectricInternals.getClassLoader().loadClass(
            outside.javaClass.name,
        ).getDeclaredConstructor()
        val inside = constructor.apply { isAccessible = true }.newInstance() as Interceptor
        return fixed(type, inside.getMethodHandle(name, type))
    }

    private fun fixed(type: MethodType, target: MethodHandle) = ConstantCallSite(target.asType(type))
}
